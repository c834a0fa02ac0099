package nullcone.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Debian's Chromium, without a window, on the viewer's page. */
final class Browser implements AutoCloseable {
  private static final File CHROMIUM = new File("/usr/bin/chromium");
  private static final File DRIVER = new File("/usr/bin/chromedriver");

  final ChromeDriver driver;

  /** Skips the test if Chromium is missing, unless {@code NULLCONE_REQUIRE_BROWSER} is set. */
  static void assumeInstalled() {
    boolean installed = CHROMIUM.canExecute() && DRIVER.canExecute();
    String missing = "the viewer's browser tests need the packages chromium and chromium-driver";
    if (System.getenv("NULLCONE_REQUIRE_BROWSER") != null) {
      assertThat(installed).as(missing).isTrue();
    }
    assumeTrue(installed, missing);
  }

  /** Both paths are given, so that Selenium does not try to download a browser. */
  Browser(Path downloads) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(CHROMIUM)
            // Chromium's sandbox cannot start as root in a container.
            .addArguments("--headless", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage")
            .addArguments("--disable-component-update", "--disable-background-networking")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(DRIVER).build(), options);
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void open(URI address) throws InterruptedException {
    driver.get("about:blank");
    errors();
    driver.get(address.toString());
    driver.executeCdpCommand(
        "Browser.grantPermissions",
        Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
    awaitConverged();
  }

  WebElement find(String id) {
    return driver.findElement(By.id(id));
  }

  void await(String what, BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      assertThat(end - System.nanoTime()).as("the time left to wait for %s", what).isPositive();
      Thread.sleep(40);
    }
  }

  void awaitConverged() throws InterruptedException {
    await(
        "convergence",
        () -> "converged".equals(driver.executeScript("return document.body.dataset.state")));
  }

  /** Does something that moves the camera, and returns the picture that results. */
  BufferedImage afterMove(Runnable action) throws InterruptedException {
    String before = find("camera").getDomProperty("textContent");
    action.run();
    await("a move", () -> !find("camera").getDomProperty("textContent").equals(before));
    return picture();
  }

  /** What the screen shows inside the picture's frame, once that has converged. */
  BufferedImage picture() throws InterruptedException {
    awaitConverged();
    try {
      return ImageIO.read(
          new ByteArrayInputStream(find("frame").getScreenshotAs(OutputType.BYTES)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Presses one of the copying buttons, and returns the clipboard. */
  String copy(String button) {
    find(button).click();
    return (String)
        driver.executeAsyncScript(
            "navigator.clipboard.readText().then(arguments[0], arguments[0])");
  }

  /** The errors in the browser's console since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
