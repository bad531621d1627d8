package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium. Needs the profile {@code browser}; CHROMIUM may name the executable. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserIT {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>{a}<!--";

    private final Playwright playwright =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));

    // Chromium refuses its sandbox as root.
    private final Browser browser = playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions()
                    .setExecutablePath(Path.of(System.getenv().getOrDefault("CHROMIUM", "/usr/bin/chromium")))
                    .setChromiumSandbox(false));

    @AfterAll
    void close() {
        playwright.close();
    }

    @Test
    void everyChartOfARunDrawsAndFitsThePaper(@TempDir Path out) {
        Outcome.of("run", Outcome.BRAKE, "--set", "validate.replicates=20", "--out", out)
                .text();
        open(out, page -> {
            assertThat(page.locator(".plot").count()).isGreaterThan(8);
            page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            page.setViewportSize(673, 1000); // A4 within its margins
            assertThat(page.locator(".sliders").isVisible()).isFalse();
            assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(673);
        });
    }

    @Test
    void everyChartOfTheOtherCommandsDraws(@TempDir Path folder) {
        for (List<String> command : List.of(
                List.of("life", "../examples/gyroscope.yaml"),
                List.of("simulate", Outcome.BRAKE_TRUTH),
                List.of("tree", "../examples/brake-tree.yaml"),
                List.of("validate", "../examples/ignored-unit-effect.yaml", "--set", "validate.replicates=20"))) {
            Path out = folder.resolve(command.get(0));
            List<String> arguments = new ArrayList<>(command);
            arguments.addAll(List.of("--out", out.toString()));
            Outcome.of(arguments.toArray()).text();
            open(out, page -> assertThat(page.locator("h2").count()).isGreaterThan(1));
        }
    }

    /** Expected: the inverse Gaussian of mean 10 and shape 100, at time × load / 20, from SciPy. */
    @Test
    void reliabilityFollowsTheSliders(@TempDir Path folder) throws IOException {
        open(life(folder, "Plain", "wear"), page -> {
            Locator reading = page.locator(".sliders output");
            Locator stress = page.locator(".sliders input").first();
            Locator time = page.locator(".sliders input").last();
            assertThat(page.locator(".sliders label b").allTextContents()).containsExactly("20", "10");
            assertThat(reading.textContent()).isEqualTo("43.8%");

            String before = page.locator(".sliders svg").innerHTML();
            stress.press("End");
            assertThat(page.locator(".sliders label b").allTextContents()).containsExactly("24", "10");
            assertThat(reading.textContent()).isEqualTo("23.0%");
            assertThat(page.locator(".sliders svg").innerHTML()).isNotEqualTo(before);

            time.press("ArrowLeft");
            assertThat(page.locator(".sliders label b").allTextContents()).containsExactly("24", "9");
            assertThat(reading.textContent()).isEqualTo("34.4%");
        });
    }

    @Test
    void aHostileTitleAndNameStayText(@TempDir Path folder) throws IOException {
        open(life(folder, HOSTILE, HOSTILE), page -> {
            assertThat(page.title()).isEqualTo(HOSTILE);
            assertThat(page.locator("h1").textContent()).isEqualTo(HOSTILE);
            assertThat(page.locator(".legend").first().textContent()).contains(HOSTILE + " alone");
            assertThat(page.locator(".sliders svg").textContent()).contains(HOSTILE);
            assertThat(page.locator("img").count()).isZero();
        });
    }

    /** The name is an indicator's and the time unit's. The second indicator all but never fails first. */
    private static Path life(Path folder, String title, String name) throws IOException {
        Path study = Files.writeString(
                folder.resolve("study.yaml"), """
                version: 1
                title: "TITLE"
                time_unit: "NAME"
                stresses: {load: {law: power, use: 20}}
                indicators: {"NAME": {threshold: 10, variance_power: 1}, slow: {threshold: 1000}}
                parameters: {"NAME.rate": 1, "NAME.sigma": 1, "NAME.load": 1, slow.rate: 1, slow.sigma: 1, slow.load: 1}
                targets: [R(10)]
                """.replace("TITLE", title).replace("NAME", name));
        Path out = folder.resolve("out");
        Outcome.of("life", study, "--out", out).text();
        return out;
    }

    /** Besides the given checks: every chart draws, the console has no error, and nothing else is requested. */
    private void open(Path out, Consumer<Page> checks) {
        String address = out.resolve("report.html").toUri().toString();
        List<String> errors = new ArrayList<>();
        List<String> requests = new ArrayList<>();
        try (Page page = browser.newPage(new Browser.NewPageOptions().setOffline(true))) {
            page.onPageError(errors::add);
            page.onConsoleMessage(message -> {
                if (message.type().equals("error")) {
                    errors.add(message.text());
                }
            });
            page.onRequest(request -> requests.add(request.url()));
            page.navigate(address);
            assertThat(errors).isEmpty();
            assertThat(page.locator(".plot").all()).isNotEmpty().allSatisfy(BrowserIT::isDrawn);
            checks.accept(page);
        }
        assertThat(errors).isEmpty();
        assertThat(requests).containsExactly(address);
    }

    /** Axes alone don't count: some shape must have the colour of one of the chart's marks. */
    private static void isDrawn(Locator plot) {
        assertThat(plot.evaluate("""
                plot => JSON.parse(plot.nextElementSibling.textContent).marks.some(mark =>
                  plot.querySelector(`svg [stroke="${mark.colour}"], svg [fill="${mark.colour}"]`) !== null)
                  && ![...plot.querySelectorAll("path")].some(path => path.getAttribute("d").includes("NaN"))
                """)).as(plot.getAttribute("aria-label")).isEqualTo(true);
    }
}
