package org.dartconformance.testng;

import java.util.List;
import java.util.Set;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;

/** Prints each program's own text, unless it is asked for processes. It reports a restart. */
public final class EchoAdapter implements Adapter {
  @Override
  public String name() {
    return "echo";
  }

  @Override
  public Implementation start(Settings settings) throws StartException {
    if (settings.isolation() == Isolation.PROCESS) {
      throw new StartException("echo has no processes");
    }
    return new Implementation() {
      @Override
      public Descriptor descriptor() {
        return new Descriptor(name(), "1", Level.RUN, Set.of());
      }

      @Override
      public List<Restart> restarts() {
        return List.of(new Restart("echo ended with exit code 139", 139, "", false));
      }

      @Override
      public Observation observe(Program program) {
        return new Observation.Ran(List.of(), program.source(), null);
      }
    };
  }
}
