package org.matchproof.study.sweep;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.io.InstanceSource;
import org.matchproof.io.InstanceStream;
import org.matchproof.study.Instance;

/** How a sweep reads its instances, and which of them fall to its shard. */
record Scope(Optional<String> problem, Node parameters, int shard, int shards) {
  boolean isWhole() {
    return shards == 1;
  }

  /** Returns this shard's part of some instances, which follow so many others. */
  <T> List<T> share(List<T> instances, long before) {
    return IntStream.range(0, instances.size())
        .filter(i -> (before + i) % shards == shard - 1)
        .mapToObj(instances::get)
        .toList();
  }

  Instance<?, ?> load(Item.Single item, Budget budget) {
    return item.load(problem, parameters, budget);
  }

  /** A line that is no text keeps its place, and fails when it is loaded. */
  Item.Line line(InstanceSource content) {
    try {
      return new Item.Line(
          content, content.line().isPresent() ? content.text(Reading.in(parameters)) : "");
    } catch (InputException unreadable) {
      return new Item.Line(content, "");
    }
  }

  InstanceStream open(Item.Lines lines) {
    return InstanceStream.open(lines.file(), Reading.in(parameters));
  }

  Item.Line firstLine(Item.Lines lines) {
    try (InstanceStream stream = open(lines)) {
      return line(stream.next().orElseThrow());
    }
  }

  /** Returns how many instances an item has for this shard. A pipe cannot be asked, and has 1. */
  int count(Item item) {
    if (!(item instanceof Item.Lines lines) || lines.isPipe()) {
      return 1;
    }
    int count = 0;
    try (InstanceStream stream = open(lines)) {
      for (long line = 0; stream.next().isPresent(); line++) {
        count += line % shards == shard - 1 ? 1 : 0;
      }
    } catch (InputException broken) {
      count++;
    }
    return count;
  }

  /** Returns hexadecimal digits that depend on these lines and on how they are read. */
  String digest(List<Item.Line> lines) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Stream.concat(
              Stream.of(problem.orElse("") + parameters),
              lines.stream().map(line -> line.label() + " " + line.text()))
          .forEach(text -> digest.update((text + "\n").getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
