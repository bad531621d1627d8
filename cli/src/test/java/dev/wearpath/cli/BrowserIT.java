package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens reports in headless Chromium. Needs the profile {@code browser}; CHROMIUM may name the executable. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserIT {
    private static final String TWO_STRESSES = """
            version: 1
            stresses: {temperature: {law: arrhenius, use: 45}, current: {law: power, use: 350, unit: mA}}
            indicators: {lumen: {threshold: -30}}
            parameters: {lumen.rate: 0.0008, lumen.temperature: 0.25, lumen.current: 1.2, lumen.sigma: 0.06}
            targets: [R(21500)]
            """;

    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>{a}<!--";

    /** The titles of the charts that failed. Axes alone don't count: a shape must have the colour of a mark. */
    private static final String UNDRAWN = """
    [...document.querySelectorAll(".plot")].filter(plot =>
      !JSON.parse(plot.nextElementSibling.textContent).marks.some(mark => mark.shape !== "rule"
        && plot.querySelector(`path[stroke="${mark.colour}"], path[fill="${mark.colour}"]`) !== null)
      || [...plot.querySelectorAll("path")].some(path => path.getAttribute("d").includes("NaN"))
    ).map(plot => plot.getAttribute("aria-label"))
    """;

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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run brake.yaml --interval wald --set validate.replicates=20 --set plan.check=0",
                "fit magnet.yaml",
                "fit magnet.yaml --estimator bayes",
                "compare magnet.yaml",
                "life magnet.yaml --remaining",
                "run motor-truth.yaml",
                "simulate gyroscope.yaml",
                "plan brake-budget.yaml --set plan.check=0 --set plan.levels=2",
                "plan brake.yaml --set plan.check=0 --set plan.loading=step --set plan.min_units=null --set plan.range.temperature.step=20",
                "validate ignored-unit-effect.yaml --set validate.replicates=20",
                "tree brake-tree.yaml",
                "tree pumps.dft --time 1000"
            })
    void aReportDrawsAndFits(String command, @TempDir Path out) {
        List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.set(1, "../examples/" + arguments.get(1));
        arguments.addAll(List.of("--out", out));
        Outcome.of(arguments.toArray()).text();
        open(out, BrowserIT::fitsAPhoneAndThePaper);
    }

    @Test
    void aReportOnRecordsDrawsAndFits(@TempDir Path folder) throws IOException {
        StringBuilder manifest = new StringBuilder("unit,time,file\n");
        Random random = new Random(1);
        for (int record = 0; record < 16; record++) {
            StringBuilder samples = new StringBuilder();
            for (int i = 0; i < 256; i++) {
                samples.append((1 + record % 8) * Math.sin(i) + random.nextGaussian())
                        .append('\n');
            }
            Files.writeString(folder.resolve(record + ".txt"), samples);
            manifest.append("M" + record / 8 + "," + record % 8 + "," + record + ".txt\n");
        }
        Files.writeString(folder.resolve("manifest.csv"), manifest);
        Path study = Files.writeString(
                folder.resolve("study.yaml"), "version: 1\nsignals: {manifest: manifest.csv, sample_rate: 1000}\n");
        Outcome.of("features", study, "--out", folder.resolve("out")).text();
        open(folder.resolve("out"), page -> {
            assertThat(page.locator(".plot").count()).isEqualTo(12);
            assertThat(page.locator("dd small").count())
                    .as("checksums, without the records'")
                    .isEqualTo(2);
            fitsAPhoneAndThePaper(page);
        });
    }

    private static void fitsAPhoneAndThePaper(Page page) {
        page.setViewportSize(380, 800);
        page.waitForFunction("document.documentElement.scrollWidth === 380");

        page.evaluate("dispatchEvent(new Event('beforeprint'))");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        page.setViewportSize(673, 1000); // A4 within its margins
        assertThat(page.locator(".sliders").isVisible()).isFalse();
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(673);
        assertThat(page.evaluate("[...document.querySelectorAll('.chart')].every(chart => chart.offsetHeight < 330)"))
                .isEqualTo(true);
    }

    @Test
    void twoStressesSlideAsLifeAtGivesThem(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("two.yaml"), TWO_STRESSES);
        Outcome.of("life", study, "--out", folder).text();
        JsonNode life = Outcome.of(
                        "life",
                        study,
                        "--json",
                        "--at",
                        "temperature=55",
                        "--at",
                        "current=310",
                        "--set",
                        "targets=[R(22000)]")
                .json();
        open(folder, page -> {
            Locator sliders = page.locator(".sliders input");
            sliders.nth(0).press("ArrowRight");
            sliders.nth(1).press("ArrowLeft");
            sliders.nth(2).press("ArrowRight");
            assertThat(page.locator(".sliders label b").allTextContents()).containsExactly("55", "310", "22,000");
            assertThat(Double.parseDouble(
                            page.locator(".sliders output").textContent().replace("%", "")))
                    .isCloseTo(100 * Outcome.cell(life.get("estimates"), "R(22000)", "value"), within(0.05));
        });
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
            assertThat(page.locator("figure > .legend").textContent()).contains(HOSTILE + " alone");
            assertThat(page.locator(".sliders svg").textContent()).contains(HOSTILE);
            page.evaluate("""
    () => {
      const plot = document.querySelector(".plot");
      const seriesIndex = JSON.parse(plot.nextElementSibling.textContent).marks.length - 1;
      echarts.getInstanceByDom(plot).dispatchAction({ type: "showTip", seriesIndex, dataIndex: 0 });
    }
    """);
            assertThat(page.locator(".plot > div + div").first().textContent()).contains("R(10)", HOSTILE);
            assertThat(page.locator("img").count()).isZero();
        });
    }

    @Test
    void aHostileNameStaysTextOnAnAxisAndInATree(@TempDir Path folder) throws IOException {
        String name = "<img>{a}{b|c}";
        Path study = Files.writeString(folder.resolve("study.yaml"), """
    version: 1
    indicators: {"NAME": {threshold: 10}}
    parameters: {"NAME.rate": 1, "NAME.sigma": 1}
    test: {inspections: {every: 1, until: 5}, groups: [{units: 5}]}
    validate: {replicates: 20}
    tree: {top: top, horizon: 1, events: {"NAME": {exponential: 1}}, gates: {top: {or: ["NAME"]}}}
    """.replace("NAME", name));
        Outcome.of("run", study, "--out", folder.resolve("out")).text();
        open(folder.resolve("out"), page -> {
            assertThat(page.locator(".plot text").allTextContents()).contains(name + ".rate");
            assertThat(page.locator(".drawing text").allTextContents()).contains(name);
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
            assertThat(page.locator(".plot").count()).isPositive();
            assertThat(page.evaluate(UNDRAWN)).isEqualTo(List.of());
            checks.accept(page);
        }
        assertThat(errors).isEmpty();
        assertThat(requests).containsExactly(address);
    }
}
