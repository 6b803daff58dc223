package org.runnel.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.runnel.registry.Registry;
import org.runnel.solver.Solver;
import org.runnel.spi.Shape;

/** Drives the page in a real browser. */
class PageTest {
    private static final String PIPE = "#shape=circle&for=depth&diameter=1&slope=0.001&manning-n=0.013&discharge=0.5";
    private static final Calculator SERVER = Calculator.start(new Solver(Registry.discover()), 0);
    private static ChromeDriver browser;

    @BeforeEach
    void start() {
        browser = browser == null ? Browser.start() : browser;
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
        SERVER.close();
    }

    private static void open(String link) {
        browser.get("about:blank");
        browser.get(SERVER.address() + link);
        shows("headline", " = ");
    }

    /** Waits for an element to hold some text. */
    private static void shows(String id, String text) {
        assertThat(browser.findElements(By.xpath("//*[@id='" + id + "'][contains(., '" + text + "')]")))
                .as(() -> id + " says " + browser.findElement(By.id(id)).getText())
                .isNotEmpty();
    }

    private static WebElement field(String name) {
        return browser.findElement(By.id("field-" + name));
    }

    private static void type(String name, String text) {
        field(name).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text);
    }

    private static void choose(String name, String value) {
        field(name).findElement(By.cssSelector("option[value='" + value + "']")).click();
    }

    private static void unfold(String title) {
        browser.findElement(By.xpath("//summary[.='" + title + "']")).click();
    }

    @Test
    void itOpensOnASolvedPartFullPipeAndLoadsNothingFromElsewhere() {
        open("");
        shows("headline", "% full");
        shows("drawing", "critical depth");
        shows("curve", "Part-full");
        assertThat(
                        browser.executeScript(
                                "return performance.getEntriesByType('resource').every(entry => entry.name.startsWith(location.origin))"))
                .isEqualTo(true);
    }

    @Test
    void theAnswerFollowsTheKeyboardAndTheAddressHoldsTheProblem() {
        open(PIPE);
        shows("headline", "0.5928 m");
        field("diameter").sendKeys(Keys.TAB);
        browser.switchTo().activeElement().sendKeys(Keys.TAB);
        browser.switchTo().activeElement().sendKeys("800 L/s");
        shows("headline", "0.8814 m");
        shows("warnings", "0.9813 m");
        open(browser.getCurrentUrl().substring(SERVER.address().toString().length()));
        shows("headline", "0.8814 m");
        assertThat(field("discharge").getDomProperty("value")).isEqualTo("800 L/s");
    }

    @Test
    void anErrorStandsBesideItsFieldAsTextAndHidesTheOldAnswer() {
        open(PIPE);
        type("slope", "<img src=x>");
        shows("error-slope", "<img src=x>");
        assertThat(field("slope").getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(browser.findElement(By.id("results")).isDisplayed()).isFalse();
        assertThat(field("depth").getDomProperty("value")).isEmpty();
    }

    @Test
    void changingTheUnknownKeepsTheFlow() {
        open(PIPE);
        choose("for", "manning-n");
        shows("headline", "manning-n = 0.013");
        choose("for", "diameter");
        shows("headline", "diameter = 1 m");
    }

    @Test
    void everyShapeGetsItsFormAndAnAnswer() {
        open(PIPE.replace("0.5", "0.2"));
        for (Shape shape : Registry.discover().shapes()) {
            choose("shape", shape.id());
            shows("drawing", "Section: " + shape.id());
            assertThat(field(shape.parameters().get(0).name()).isDisplayed()).isTrue();
        }
    }

    @Test
    void materialsCataloguesPipelinesAndOtherLawsAreAtHand() {
        open(PIPE);
        unfold("Compare laws");
        field("compare").click();
        type("strickler-k", "90");
        shows("blocks", "strickler-k 90");
        field("compare").click();
        choose("material", "concrete");
        shows("blocks", "manning-n 0.0145 for concrete");
        unfold("Design");
        choose("catalogue", "dn");
        shows("headline", "DN 900");
        unfold("Pipeline");
        type("length", "1 km");
        type("head-loss", "10");
        shows("headline", "DN 600");
    }

    @Test
    void surveyPointsCanBePastedAndOneClickGivesTheNote() {
        open(PIPE);
        choose("shape", "surveyed");
        browser.executeScript(
                "const points = arguments[0]; points.value = arguments[1]; points.dispatchEvent(new Event('input'))",
                field("points"),
                "station\televation\tn\n0\t4\t0.06\n0\t2\n50\t2\t0.03\n50\t0\n60\t0\n60\t2\t0.06\n110\t2\n110\t4\n");
        type("manning-n", "");
        type("discharge", "55.278803");
        shows("headline", "depth = 2.5 m");
        String page = browser.getWindowHandle();
        browser.findElement(By.id("note")).click();
        Set<String> tabs = Stream.generate(browser::getWindowHandles)
                .limit(1000)
                .filter(open -> open.size() > 1)
                .findFirst()
                .orElseThrow();
        browser.switchTo()
                .window(tabs.stream()
                        .filter(tab -> !tab.equals(page))
                        .findFirst()
                        .orElseThrow());
        assertThat(browser.findElement(By.className("answer")).getText()).startsWith("depth = 2.5 m");
        browser.close();
        browser.switchTo().window(page);
    }

    @Test
    void aDroppedTableComesBackSolved() {
        open(PIPE);
        browser.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], 'reaches.csv'));
                document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
                """, "id;D (mm);Q (L/s);J (%)\n<b>A</b>;1000;800;0,1\n");
        shows("solved", "1 row: 1 solved");
        shows("solved", "<b>A</b>");
        shows("solved", "0.8814");
        assertThat(browser.findElement(By.id("download")).getDomAttribute("download"))
                .isEqualTo("reaches-results.csv");
    }

    @Test
    void itFitsAPhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try {
            open("");
            assertThat(browser.executeScript(
                            "return innerWidth == 360 && document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
