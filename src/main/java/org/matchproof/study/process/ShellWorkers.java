package org.matchproof.study.process;

import java.io.IOException;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;

/**
 * The user's worker, in as many copies as there are threads that ask at once. A copy that fails is
 * ended, and the next instance starts another.
 */
public final class ShellWorkers implements UsersProgram {
  private final String script;
  private final Deque<ShellWorker> idle = new ConcurrentLinkedDeque<>();
  private final Set<ShellWorker> running = ConcurrentHashMap.newKeySet();

  public ShellWorkers(String script) {
    this.script = script;
  }

  @Override
  public Node run(Node instance, Budget budget) {
    ShellWorker worker = borrow();
    try {
      Node answer = worker.ask(instance, budget);
      idle.push(worker);
      return answer;
    } catch (RuntimeException | Error failure) {
      end(worker);
      throw failure;
    }
  }

  private ShellWorker borrow() {
    for (ShellWorker worker = idle.poll(); worker != null; worker = idle.poll()) {
      if (worker.isReady()) {
        return worker;
      }
      end(worker);
    }
    try {
      ShellWorker fresh = new ShellWorker(script);
      running.add(fresh);
      return fresh;
    } catch (IOException e) {
      throw Failed.unstarted(e);
    }
  }

  private void end(ShellWorker worker) {
    worker.close();
    running.remove(worker);
  }

  @Override
  public void close() {
    for (ShellWorker worker = idle.poll(); worker != null; worker = idle.poll()) {
      worker.dismiss();
    }
    running.forEach(this::end);
  }
}
