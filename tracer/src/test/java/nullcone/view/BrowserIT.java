package nullcone.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import nullcone.testing.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.interactions.WheelInput;

/** Uses the page in Chromium, and checks the pixels on its screen. */
class BrowserIT {
  /** A red ball at the centre, and a green one on its right, in flat colours on black. */
  private static final String SCENE =
      """
      image: {width: 400, height: 400, samples: 2}
      camera: {from: [0, 0, 10], at: [0, 0, 0], fov: 40}
      background: 0
      objects:
        - {type: sphere, center: [0, 0, 0], radius: 1, material: {type: emissive, color: [1, 0, 0]}}
        - {type: sphere, center: [2, 0, 0], radius: 0.5, material: {type: emissive, color: [0, 1, 0]}}
      """;

  private static final int RED = 0xff0000;
  private static final int GREEN = 0x00ff00;
  private static final int BLUE = 0x0000ff;

  @TempDir static Path downloads;
  private static Browser browser;

  @TempDir Path folder;
  private Path scene;
  private Client viewer;

  /** The pixels of one colour: their centre in fractions of the picture, and their share of it. */
  private record Blob(double x, double y, double share) {
    static Blob of(BufferedImage picture, int color) {
      double x = 0;
      double y = 0;
      int count = 0;
      for (int row = 0; row < picture.getHeight(); row++) {
        for (int column = 0; column < picture.getWidth(); column++) {
          if ((picture.getRGB(column, row) & 0xffffff) == color) {
            x += (column + 0.5) / picture.getWidth();
            y += (row + 0.5) / picture.getHeight();
            count++;
          }
        }
      }
      return new Blob(
          x / count, y / count, (double) count / picture.getWidth() / picture.getHeight());
    }

    void isAt(double expectedX, double expectedY) {
      assertThat(x).isCloseTo(expectedX, within(0.01));
      assertThat(y).isCloseTo(expectedY, within(0.01));
    }
  }

  /** The x, in fractions of the picture, of a point that is to the side of the axis and ahead. */
  private static double projected(double aside, double ahead) {
    return 0.5 + aside / ahead / (2 * Math.tan(Math.toRadians(20)));
  }

  @BeforeEach
  void startBrowser() {
    Browser.assumeInstalled();
    browser = browser == null ? new Browser(downloads) : browser;
    // This leaves 400 by 400 pixels for the picture.
    browser.resize(800, 530);
  }

  private void open(String name, String text, String... flags) throws Exception {
    scene = Files.writeString(folder.resolve(name), text);
    viewer = new Client(scene, flags);
    browser.open(viewer.address);
  }

  @AfterEach
  void stopViewer() throws IOException {
    if (viewer != null) {
      List<String> errors = browser.errors();
      viewer.close();
      assertThat(errors).isEmpty();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  /** Starts with the mouse at an offset from the picture's centre. */
  private static Actions mouse(int x, int y) {
    return new Actions(browser.driver, Duration.ZERO).moveToElement(browser.find("frame"), x, y);
  }

  /**
   * Presses at one place in the picture, and lets go at another, both as offsets from the centre.
   */
  private static Sequence stroke(PointerInput pointer, int button, int from, int to) {
    PointerInput.Origin center = PointerInput.Origin.fromElement(browser.find("frame"));
    return new Sequence(pointer, 0)
        .addAction(pointer.createPointerMove(Duration.ZERO, center, from, 0))
        .addAction(pointer.createPointerDown(button))
        .addAction(pointer.createPointerMove(Duration.ZERO, center, to, 0))
        .addAction(pointer.createPointerUp(button));
  }

  private static PointerInput finger(String name) {
    return new PointerInput(PointerInput.Kind.TOUCH, name);
  }

  private static BufferedImage perform(Sequence... strokes) throws InterruptedException {
    return browser.afterMove(() -> browser.driver.perform(List.of(strokes)));
  }

  @Test
  void theMouseOrbitsZoomsPansAndCentres() throws Exception {
    open("a.yaml", SCENE);
    BufferedImage start = browser.picture();
    assertThat(start.getWidth()).isEqualTo(400);
    Blob.of(start, GREEN).isAt(projected(2, 10), 0.5);

    // A drag across the whole picture is half a turn, which brings the green ball to the left.
    BufferedImage turned =
        browser.afterMove(mouse(-200, 0).clickAndHold().moveByOffset(400, 0).release()::perform);
    Blob.of(turned, GREEN).isAt(projected(-2, 10), 0.5);

    WheelInput.ScrollOrigin wheel = WheelInput.ScrollOrigin.fromElement(browser.find("frame"));
    BufferedImage near = browser.afterMove(mouse(0, 0).scrollFromOrigin(wheel, 0, -200)::perform);
    assertThat(Blob.of(near, RED).share / Blob.of(start, RED).share).isBetween(1.7, 2.0);

    BufferedImage panned =
        perform(stroke(new PointerInput(PointerInput.Kind.MOUSE, "mouse"), 2, 0, 80));
    Blob.of(panned, RED).isAt(0.7, 0.5);

    int green = (int) (400 * (Blob.of(panned, GREEN).x - 0.5));
    Blob.of(browser.afterMove(mouse(green, 0).doubleClick()::perform), GREEN).isAt(0.5, 0.5);
    Blob.of(browser.afterMove(browser.find("reset")::click), GREEN).isAt(projected(2, 10), 0.5);
  }

  @Test
  void fingersAndKeysMoveTheCameraToo() throws Exception {
    open("a.yaml", SCENE);
    double share = Blob.of(browser.picture(), RED).share;
    Blob.of(perform(stroke(finger("one"), 0, -200, 200)), GREEN).isAt(projected(-2, 10), 0.5);
    BufferedImage pinched =
        perform(stroke(finger("one"), 0, -40, -60), stroke(finger("two"), 0, 40, 60));
    assertThat(Blob.of(pinched, RED).share / share).isBetween(2.1, 2.5);

    Blob.of(browser.afterMove(new Actions(browser.driver).sendKeys("r")::perform), GREEN)
        .isAt(projected(2, 10), 0.5);
    BufferedImage flown = browser.afterMove(new Actions(browser.driver).sendKeys("wwwd")::perform);
    assertThat(Blob.of(flown, RED).share).isGreaterThan(1.1 * share);
    assertThat(Blob.of(flown, RED).x).isLessThan(0.49);
  }

  @Test
  void aClickListsTheBouncesOfItsPixel() throws Exception {
    open("a.yaml", SCENE);
    mouse(110, 0).click().perform();
    browser.await("the bounces", browser.find("ray")::isDisplayed);
    assertThat(browser.find("ray").getText())
        .containsIgnoringCase("Pixel 310, 200")
        .contains(
            "sphere of radius 0.5 about [2, 0, 0]", "Point pair", "Tangent plane", "P L P", "e145");
    BufferedImage marked = browser.picture();
    assertThat(marked.getRGB(310, 200) & 0xffffff).isEqualTo(GREEN);
    assertThat(marked.getRGB(310, 192) & 0xffffff).as("the marker's ring").isEqualTo(0xffffff);
  }

  @Test
  void savingReloadsTheSceneAndABrokenSaveLeavesThePicture() throws Exception {
    open("a.yaml", SCENE);
    browser.afterMove(mouse(-200, 0).clickAndHold().moveByOffset(400, 0).release()::perform);
    Files.writeString(
        scene, SCENE.replace("[0, 1, 0]", "[0, 0, 1]").replace("samples: 2", "samples: 3"));
    browser.await("the edit", () -> browser.find("sampled").getText().endsWith("3 samples"));
    Blob.of(browser.picture(), BLUE).isAt(projected(-2, 10), 0.5);

    Files.writeString(scene, SCENE.replace("radius: 0.5", "radius: wide"));
    WebElement problem = browser.find("problem");
    browser.await("the error", problem::isDisplayed);
    assertThat(problem.getText()).contains("a.yaml:6:", "radius: wide");
    // The message may cover the upper half of the picture.
    assertThat(browser.picture().getRGB(90, 220) & 0xffffff).isEqualTo(BLUE);

    Files.writeString(scene, SCENE);
    browser.await("the mended scene", () -> !problem.isDisplayed());
    Blob.of(browser.picture(), GREEN).isAt(projected(-2, 10), 0.5);
    assertThat(scene).hasContent(SCENE);
  }

  @Test
  void theCopiedCommandAndTheSavedFileAreThePictureOnTheScreen() throws Exception {
    open("m.xyz", Samples.XYZ);
    browser.afterMove(mouse(0, 0).clickAndHold().moveByOffset(60, 30).release()::perform);
    browser.find("style").findElement(By.cssSelector("[value=ball-and-stick]")).click();
    browser.find("exposure").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    BufferedImage shown = browser.picture();
    String command = browser.copy("copy-command");
    assertThat(command).contains("--style ball-and-stick", "--exposure -0.2", "--from");
    byte[] rendered = Client.render(command, folder.resolve("copied.png"));
    BufferedImage expected = ImageIO.read(folder.resolve("copied.png").toFile());
    assertThat(shown.getRGB(0, 0, 400, 400, null, 0, 400))
        .isEqualTo(expected.getRGB(0, 0, 400, 400, null, 0, 400));
    assertThat(browser.copy("copy-camera")).startsWith("camera: {from: [");

    browser.find("save").click();
    Path saved = downloads.resolve("m.png");
    browser.await("the download", () -> saved.toFile().length() > 0);
    assertThat(saved).hasBinaryContent(rendered);
  }

  @Test
  void thePanelChangesTheShadingAndShowsTheHeatMap() throws Exception {
    open("a.yaml", SCENE);
    browser.driver.findElement(By.cssSelector("[value=normals]")).click();
    int normal = browser.picture().getRGB(200, 200);
    assertThat(normal & 0xff).isEqualTo(0xff);
    assertThat((normal >> 16) & 0xff).isBetween(125, 131);
    browser.find("heat-map").click();
    assertThat(browser.picture().getRGB(200, 200)).isNotEqualTo(normal);
    assertThat(browser.find("legend").isDisplayed()).isTrue();
  }

  @Test
  void aFileNameAndAnErrorStayText() throws Exception {
    String name = "<img src=x onerror=document.title='run'>.yaml";
    open(name, SCENE);
    Files.writeString(scene, SCENE + "<img src=y onerror=alert(1)>: 1\n");
    browser.await("the error", browser.find("problem")::isDisplayed);
    assertThat(browser.find("name").getText()).isEqualTo(name);
    assertThat(browser.find("problem").getText()).contains(name, "<img src=y onerror=alert(1)>: 1");
    assertThat(browser.driver.getTitle()).startsWith(name);
    assertThat(browser.driver.findElements(By.cssSelector("img:not([src='icon.svg'])"))).isEmpty();
  }

  @Test
  void onAPhoneEverythingFitsAndTheThemeFollowsTheSystem() throws Exception {
    browser.resize(360, 700);
    open("a.yaml", SCENE);
    Blob.of(browser.picture(), RED).isAt(0.5, 0.5);
    for (String id : List.of("frame", "shading", "copy-camera", "save", "speed")) {
      Rectangle box = browser.find(id).getRect();
      assertThat(box.x + box.width).as(id).isLessThanOrEqualTo(360);
      assertThat(box.y + box.height).as(id).isLessThanOrEqualTo(700);
    }
    assertThat(background("dark")).isLessThan(50);
    assertThat(background("light")).isGreaterThan(200);
  }

  private static int background(String scheme) {
    browser.driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    String color = browser.driver.findElement(By.tagName("body")).getCssValue("background-color");
    return Integer.parseInt(color.split("\\D+", -1)[1]);
  }
}
