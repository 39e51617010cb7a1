package org.incknap.reduce;

import java.util.List;
import java.util.stream.Collectors;
import org.incknap.model.Instance;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.Witness;

/** Sets and witnesses in the user's ids and units. */
final class Wording {
  private static final int IDS_SHOWN = 20;

  private Wording() {}

  static String set(Instance instance, List<Integer> items) {
    String shown =
        items.stream().limit(IDS_SHOWN).map(instance::id).collect(Collectors.joining(", "));
    int hidden = items.size() - IDS_SHOWN;
    return "{" + shown + (hidden > 0 ? " and " + hidden + " more}" : "}");
  }

  static String amount(Instance instance, long profit) {
    return instance.units().profit(profit).toPlainString();
  }

  static String gain(Instance instance, Witness witness) {
    String to = instance.id(witness.item()) + " to " + set(instance, witness.set());
    return "adding " + to + " gains " + amount(instance, witness.gain());
  }

  static String partialGain(Instance instance, Witness witness) {
    return gain(instance, witness)
        + ", which is neither 0 nor its profit "
        + amount(instance, witness.profit());
  }

  static OracleException contradiction(Instance instance, Witness witness) {
    return new OracleException(
        "the function is not all-or-nothing: " + partialGain(instance, witness));
  }
}
