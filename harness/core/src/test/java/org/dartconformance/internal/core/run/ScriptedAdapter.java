package org.dartconformance.internal.core.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;

/** Does what each program's text says, and otherwise prints that text. */
final class ScriptedAdapter implements Adapter, Implementation {
  private final AtomicInteger flips = new AtomicInteger();
  final List<Program> seen = Collections.synchronizedList(new ArrayList<>());

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public Implementation start(Settings settings) {
    return this;
  }

  @Override
  public Descriptor descriptor() {
    return new Descriptor(name(), "1", Level.RUN, Set.of("old"));
  }

  @Override
  public Observation observe(Program program) throws StartException, InterruptedException {
    seen.add(program);
    switch (program.source()) {
      case "hang" -> new CountDownLatch(1).await();
      case "throw" -> throw new IllegalStateException("broken");
      case "vanish" -> throw new StartException("gone");
      default -> {}
    }
    boolean flipped = program.source().equals("flip") && flips.incrementAndGet() == 2;
    return new Observation.Ran(List.of(), flipped ? "flop" : program.source(), null);
  }
}
