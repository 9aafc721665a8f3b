package org.matchproof.study.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;

/** One instance of a sweep, not yet read or generated. */
sealed interface Item {
  /** Names it in a message. */
  String label();

  Instance<?, ?> load(Optional<String> problem, Node parameters);

  /** Returns the path under which its result finds it again, saving it there if need be. */
  String source(Instance<?, ?> loaded, SweepFolder folder);

  /**
   * Returns a file, or the instance files in a folder and below it, in the order of their paths.
   */
  static List<Item> at(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(new InFile(path));
    }
    if (SweepFolder.isOne(path)) {
      throw new InputException(path + ": is the folder of a sweep, not of instances");
    }
    List<Item> items = below(path).toList();
    if (items.isEmpty()) {
      throw new InputException(path + ": holds no instance files");
    }
    return items;
  }

  private static Stream<Item> below(Path folder) {
    List<Path> children;
    try (Stream<Path> listed = Files.list(folder)) {
      children = listed.filter(child -> !Instance.nameOf(child).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be read");
    }
    return children.stream()
        .flatMap(
            child -> {
              if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                return SweepFolder.isOne(child) ? Stream.empty() : below(child);
              }
              boolean isInstance =
                  !Instance.nameOf(child).endsWith(".md")
                      && !Instance.nameOf(child).endsWith(".result.json");
              return isInstance ? Stream.of(new InFile(child)) : Stream.empty();
            });
  }

  record InFile(Path file) implements Item {
    @Override
    public String label() {
      return Instance.nameOf(file);
    }

    @Override
    public Instance<?, ?> load(Optional<String> problem, Node parameters) {
      return Instance.read(file, problem, parameters);
    }

    @Override
    public String source(Instance<?, ?> loaded, SweepFolder folder) {
      return Files.isRegularFile(file)
          ? file.toAbsolutePath().normalize().toString()
          : folder.saveInstance(loaded);
    }
  }

  record Generated(String family, int size, long seed) implements Item {
    @Override
    public String label() {
      return family + "-" + size + "-seed-" + seed;
    }

    @Override
    public Instance<?, ?> load(Optional<String> problem, Node parameters) {
      return Families.generate(family, problem, size, seed, parameters);
    }

    @Override
    public String source(Instance<?, ?> loaded, SweepFolder folder) {
      return folder.saveInstance(loaded);
    }
  }
}
