package org.incknap.generate;

import java.util.List;

/** A family whose name, description and parameters are given once. */
abstract class BuiltInFamily implements Family {
  private final String name;
  private final String description;
  private final List<Parameter> parameters;

  BuiltInFamily(String name, String description, List<Parameter> parameters) {
    this.name = name;
    this.description = description;
    this.parameters = parameters;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }
}
