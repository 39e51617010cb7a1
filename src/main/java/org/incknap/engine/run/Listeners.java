package org.incknap.engine.run;

import java.util.function.Consumer;
import org.incknap.model.MethodStats;
import org.incknap.model.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Who follows a run.
 *
 * @param progress hears each better plan or bound
 * @param claims hears the best value with the least bound that was claimed without proof
 * @param methods hears what the methods have done, just before {@code progress}
 */
public record Listeners(
    Consumer<Progress> progress,
    Consumer<Progress> claims,
    @Nullable Consumer<MethodStats> methods) {
  public static final Listeners NONE = new Listeners(progress -> {}, claim -> {}, null);
}
