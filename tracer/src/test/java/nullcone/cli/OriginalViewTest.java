package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Version 0.1.0 showed the fixture's flat molecule edge on. It made the checkpoint, with 4 samples,
 * and the picture, with 256.
 */
class OriginalViewTest {
  private static final Path FIXTURE = Path.of("src/test/resources/checkpoint-flat");
  private static final int VALUES = 3 * 32 * 16;

  @TempDir Path folder;

  private Path render(String name, int samples, Object... flags) {
    Path picture = folder.resolve(name);
    Stream<Object> usual =
        Stream.of("render", FIXTURE.resolve("zigzag.xyz"), "--size", "32x16", "--no-denoise");
    Stream<Object> own = Stream.of("--samples", samples, "-o", picture);
    Run run = Run.of(Stream.of(usual, own, Stream.of(flags)).flatMap(words -> words).toArray());
    assertThat(run.err()).isEmpty();
    return picture;
  }

  private static double largestDifferenceFromTheRelease(Path picture) throws IOException {
    ByteBuffer ours = values(picture);
    ByteBuffer released = values(FIXTURE.resolve("zigzag.pfm"));
    double largest = 0;
    for (int i = 0; i < VALUES; i++) {
      largest = Math.max(largest, Math.abs(ours.getFloat() - released.getFloat()));
    }
    return largest;
  }

  private static ByteBuffer values(Path pfm) throws IOException {
    byte[] bytes = Files.readAllBytes(pfm);
    return ByteBuffer.wrap(bytes)
        .position(bytes.length - Float.BYTES * VALUES)
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  @Test
  void itsCheckpointGoesOnFromTheSameSideHoweverOftenItIsResumed() throws IOException {
    Path saved = Files.copy(FIXTURE.resolve("zigzag.checkpoint"), folder.resolve("saved"));
    render("a.pfm", 16, "--checkpoint", saved);
    assertThat(largestDifferenceFromTheRelease(render("a.pfm", 256, "--checkpoint", saved)))
        .isLessThan(0.1);
  }

  @Test
  void aNewCheckpointHasTheCorrectedView() throws IOException {
    Path saved = folder.resolve("saved");
    render("a.pfm", 16, "--checkpoint", saved);
    Path resumed = render("a.pfm", 256, "--checkpoint", saved);
    assertThat(resumed).hasSameBinaryContentAs(render("b.pfm", 256));
    assertThat(largestDifferenceFromTheRelease(resumed)).isGreaterThan(0.2);
  }
}
