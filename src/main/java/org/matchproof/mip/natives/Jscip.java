package org.matchproof.mip.natives;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.InputException;

/** Calls into the build of JSCIPOpt that {@code JSCIPOPT_HOME} names, by reflection. */
public final class Jscip {
  private static final String HOME = "JSCIPOPT_HOME";

  private static @Nullable Jscip installed;

  private final ClassLoader loader;
  private final Map<String, Method> methods = new HashMap<>();

  private Jscip(ClassLoader loader) {
    this.loader = loader;
    for (Method method : type("Scip").getMethods()) {
      methods.put(method.getName() + "/" + method.getParameterCount(), method);
    }
  }

  /** SCIP answered a call with an error code. */
  public static final class Refusal extends IllegalStateException {
    Refusal(String method, Throwable cause) {
      super("SCIP refuses " + method, cause);
    }
  }

  /**
   * Returns the user's build, loading it at the first call.
   *
   * @throws InputException with what to set, if there is none that works
   */
  public static synchronized Jscip installed() {
    if (installed == null) {
      installed = at(Objects.requireNonNullElse(System.getenv(HOME), ""));
    }
    return installed;
  }

  public static Jscip at(String home) {
    if (home.isEmpty()) {
      throw new InputException(
          "set "
              + HOME
              + " to the folder of a JSCIPOpt build, which holds "
              + JscipLoader.contents());
    }
    try {
      return new Jscip(JscipLoader.load(Path.of(home)));
    } catch (IOException | InvalidPathException unusable) {
      throw new InputException(
          HOME + " must name a JSCIPOpt build, but is " + home + ", and " + unusable.getMessage());
    }
  }

  /** Returns a new {@code jscip.Scip}, the target of {@link #call}. */
  public Object newScip() {
    try {
      return type("Scip").getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw incompatible("the constructor of Scip");
    }
  }

  /** Calls a method of {@code jscip.Scip} that returns something. */
  public Object get(Object scip, String name, Object... arguments) {
    return Objects.requireNonNull(invoke(scip, name, arguments), name);
  }

  /** Calls a method of {@code jscip.Scip} for its effect. */
  public void call(Object scip, String name, Object... arguments) {
    invoke(scip, name, arguments);
  }

  /** Returns a constant of one of the classes that stand for SCIP's enumerations. */
  public Object constant(String type, String name) {
    try {
      return type(type).getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw incompatible(name);
    }
  }

  /** Returns these variables as a {@code jscip.Variable[]}. */
  public Object variables(List<Object> variables) {
    return variables.toArray((Object[]) Array.newInstance(type("Variable"), 0));
  }

  private @Nullable Object invoke(Object scip, String name, Object... arguments) {
    Method method = methods.get(name + "/" + arguments.length);
    if (method == null) {
      throw incompatible("Scip." + name);
    }
    try {
      return method.invoke(scip, arguments);
    } catch (IllegalAccessException e) {
      throw incompatible("Scip." + name);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof AssertionError) {
        throw new Refusal(name, e);
      }
      if (e.getCause() instanceof LinkageError) {
        throw incompatible("the native code of Scip." + name);
      }
      throw new IllegalStateException("JSCIPOpt fails in " + name + ": " + e.getCause(), e);
    }
  }

  private Class<?> type(String name) {
    try {
      return loader.loadClass("jscip." + name);
    } catch (ClassNotFoundException e) {
      throw incompatible("the class " + name);
    }
  }

  private static InputException incompatible(String part) {
    return new InputException("the JSCIPOpt in " + HOME + " lacks " + part + "; build a newer one");
  }
}
