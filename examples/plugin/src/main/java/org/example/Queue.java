package org.example;

import java.util.ArrayList;
import java.util.List;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.SystemPlugin;

/** One server with room for four customers. Q counts those who are turned away. */
public final class Queue implements SystemPlugin {
  private static final int ROOM = 4;

  @Override
  public String name() {
    return "queue";
  }

  @Override
  public List<Transition> transitions() {
    List<Transition> jumps = new ArrayList<>(List.of(new Transition(ROOM, ROOM, 1.2, 1)));
    for (int waiting = 0; waiting < ROOM; waiting++) {
      jumps.add(new Transition(waiting, waiting + 1, 1.2, 0));
      jumps.add(new Transition(waiting + 1, waiting, 1, 0));
    }
    return jumps;
  }
}
