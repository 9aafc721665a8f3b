package org.matchproof.study.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.io.InstanceSource;
import org.matchproof.io.InstanceStream;
import org.matchproof.io.text.Bytes;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;

/** One instance of a sweep, or a stream of them, not yet read or generated. */
sealed interface Item {
  /** Names it in a message. */
  String label();

  /** One instance. */
  sealed interface Single extends Item {
    Instance<?, ?> load(Optional<String> problem, Node parameters, Budget budget);

    /** Returns the path under which its result finds it again, saving it there if need be. */
    default String source(Instance<?, ?> loaded, SweepFolder folder) {
      return folder.saveInstance(loaded);
    }
  }

  static List<Single> singles(List<Item> items) {
    return items.stream().filter(Single.class::isInstance).map(Single.class::cast).toList();
  }

  /**
   * Returns a file, or the instance files in a folder and below it, in the order of their paths.
   */
  static List<Item> at(Path path, Reading reading) {
    if (!Files.isDirectory(path)) {
      return List.of(of(path, reading));
    }
    if (SweepFolder.isOne(path)) {
      throw new InputException(path + ": is the folder of a sweep, not of instances");
    }
    List<Item> items = below(path).map(file -> of(file, reading)).toList();
    if (items.isEmpty()) {
      throw new InputException(path + ": holds no instance files");
    }
    return items;
  }

  /** A pipe can be read only once, so it is taken for a stream unseen. */
  private static Item of(Path file, Reading reading) {
    if (!Files.isRegularFile(file) || Bytes.isStandardInput(file)) {
      return Files.exists(file) || Bytes.isStandardInput(file)
          ? new Lines(file, true)
          : new InFile(file);
    }
    try (InstanceStream stream = InstanceStream.open(file, reading)) {
      return stream.isStream() ? new Lines(file, false) : new InFile(file);
    } catch (InputException toldOnLoading) {
      return new InFile(file);
    }
  }

  private static Stream<Path> below(Path folder) {
    List<Path> children;
    try (Stream<Path> listed = Files.list(folder)) {
      children = listed.filter(child -> !Instance.nameOf(child).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be read");
    }
    return children.stream().flatMap(Item::instancesAt);
  }

  private static Stream<Path> instancesAt(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return SweepFolder.isOne(path) ? Stream.empty() : below(path);
    }
    boolean isOther =
        Stream.of(".md", ".result.json", ".vipr", SweepFolder.PROOF_SUFFIX)
            .anyMatch(Instance.nameOf(path)::endsWith);
    return isOther ? Stream.empty() : Stream.of(path);
  }

  record Lines(Path file, boolean isPipe) implements Item {
    @Override
    public String label() {
      return Instance.nameOf(file);
    }
  }

  /** A line of a stream, or all of a pipe that turns out to be none. */
  record Line(InstanceSource content, String text) implements Single {
    @Override
    public String label() {
      return content.name();
    }

    @Override
    public Instance<?, ?> load(Optional<String> problem, Node parameters, Budget budget) {
      return Instance.read(content, problem, parameters, budget, unwatched -> {});
    }
  }

  record InFile(Path file) implements Single {
    @Override
    public String label() {
      return Instance.nameOf(file);
    }

    @Override
    public Instance<?, ?> load(Optional<String> problem, Node parameters, Budget budget) {
      return Instance.read(InstanceSource.of(file), problem, parameters, budget, unwatched -> {});
    }

    @Override
    public String source(Instance<?, ?> loaded, SweepFolder folder) {
      return file.toAbsolutePath().normalize().toString();
    }
  }

  record Generated(String family, int size, long seed) implements Single {
    @Override
    public String label() {
      return family + "-" + size + "-seed-" + seed;
    }

    @Override
    public Instance<?, ?> load(Optional<String> problem, Node parameters, Budget budget) {
      return Families.generate(family, problem, size, seed, parameters);
    }
  }
}
