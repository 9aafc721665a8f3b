package org.matchproof.io;

import java.util.List;
import java.util.regex.Pattern;

/** What shows a format: endings with spaces between them, and a pattern. Either may be empty. */
record Signature(String extensions, String mark) {
  boolean names(String extension) {
    return !extension.isEmpty() && List.of(extensions.split(" ", -1)).contains(extension);
  }

  boolean isIn(String head) {
    int flags = Pattern.CASE_INSENSITIVE | Pattern.MULTILINE;
    return !mark.isEmpty() && Pattern.compile(mark, flags).matcher(head).find();
  }
}
