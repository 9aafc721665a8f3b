package org.matchproof.mip.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchproof.core.solving.Workers;

class NativeLibrariesTest {
  @Test
  void concurrentStartsShareOneFolderAndADamagedFileIsMended(@TempDir Path cache)
      throws IOException {
    Set<Path> folders = ConcurrentHashMap.newKeySet();
    Workers.forEach(
        3,
        3,
        start -> {
          try {
            folders.add(NativeLibraries.unpack(cache));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    assertThat(folders).hasSize(1);
    Path library = folders.iterator().next().resolve(System.mapLibraryName("jniortools"));
    long size = Files.size(library);
    Files.writeString(library, "cut short");
    assertThat(NativeLibraries.unpack(cache)).isDirectoryNotContaining("glob:**.tmp");
    assertThat(library).hasSize(size);
  }
}
