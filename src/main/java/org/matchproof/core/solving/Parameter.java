package org.matchproof.core.solving;

/**
 * A setting that one problem adds to the command line.
 *
 * @param key as in JSON; {@code buyerShare} has the flag {@code --buyer-share}
 * @param label stands for the value in the help; empty for a switch, whose value is "true"
 */
public record Parameter(Scope scope, String key, String label, String description) {

  public String flag() {
    return flag(key);
  }

  public static String flag(String key) {
    StringBuilder flag = new StringBuilder("--");
    key.chars()
        .forEach(
            c ->
                flag.append(Character.isUpperCase(c) ? "-" : "")
                    .append((char) Character.toLowerCase(c)));
    return flag.toString();
  }
}
