package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report, in a real browser. */
class ReportBrowserTest {
    private static final String ATTACK = "</script><img/src=x/onerror=document.title='hacked'>";
    private static final String HELPERS = """
            const layersOf = test => drawn.getLayers().filter(test);
            const click = layer => {
              const frame = map.getContainer().getBoundingClientRect();
              const point = map.latLngToContainerPoint(layer.place);
              document.querySelector('canvas').dispatchEvent(new MouseEvent('click', { clientX: frame.left + point.x, clientY: frame.top + point.y, bubbles: true }));
              return document.querySelector('.leaflet-popup-content').innerText.replaceAll('\\n', '|');
            };
            """;

    private InputFolder inputs;
    private Browser browser;

    @BeforeEach
    void start(@TempDir Path folder) {
        inputs = new InputFolder(folder);
        browser = new Browser(folder);
    }

    @Test
    void textStaysTextInEveryLabelAndPopUpAcrossTheDateLine() throws Exception {
        Files.writeString(
                inputs.folder().resolve("customers"),
                "id,name,lat,lon,weight\nhome," + ATTACK
                        + ",-0.001,-179.997,9\nschool,,-0.002,179.997,-2\nfar,,0.02,179.99,1");
        Files.writeString(
                inputs.folder().resolve("sites"), "id,name,lat,lon\ns1," + ATTACK + ",0,180\ns2,Idle,0.01,-179.98\n");
        inputs.run("solve --sites ./sites --customers ./customers --radius 500m -p 1 --report ./plan.html --title "
                + ATTACK);
        assertThat(probe("""
                seen.push(text('.pin .name'), click(dots[0]), click(dots[2]));
                document.querySelector('.sites button').click();
                seen.push(text('.leaflet-popup-content b'), highlights.getLayers().length, document.images.length, document.title);
                seen.push(Math.round(map.distance(dots[0].place, sites.get(0).place)), Math.round(map.distance(rimOf(sites.get(0), 500)[20], sites.get(0).place)));
                seen.push(text('#legend label'), layersOf(layer => layer.dot).map(layer => layer.options.shape).join());
                seen.push(radiusOf(dots[0], 14) > radiusOf(dots[2], 14), performance.getEntriesByType('resource').length);
                document.querySelector('[name=missed]').click();
                seen.push(layersOf(layer => layer.dot).length);
                """))
                .containsExactly(
                        ATTACK,
                        ATTACK + " (home)|Weight 9|Covered by " + ATTACK + " (s1) alone|Nearest: " + ATTACK
                                + " (s1), 351.6 m",
                        "far|Weight 1|Not covered, and no allowed site can|Nearest: " + ATTACK + " (s1), 2\u202F486 m",
                        ATTACK + " (s1)",
                        "4",
                        "0",
                        ATTACK,
                        "352",
                        "500",
                        "New site|Unwanted, but covered|Not covered|Covered|Other candidate|Within the radius",
                        "circle,triangle,diamond",
                        "true",
                        "0",
                        "2");
    }

    @Test
    void aPointOfTheCurveOrARowShowsItsPlanOnAPhoneToo() throws Exception {
        Map<String, String> json = inputs.run("sweep --radius 900m -p 2..5 --json" + ReportTest.TOWN)
                .json();
        assertThat(browser.probeAt(380, inputs.read("plan.html"), """
                const open = () => sitesThatAre('open').map(site => site.id).join();
                seen.push(document.querySelectorAll('#map .pin.open').length);
                document.querySelector('g[data-plan="0"] path').dispatchEvent(new MouseEvent('click', { bubbles: true }));
                seen.push(open(), text('#answer h2'), text('#map-title'), document.querySelectorAll('.sites tbody tr').length);
                seen.push(document.querySelectorAll('#map .shared').length === [...document.querySelectorAll('.sites i')].length);
                document.querySelector('button[data-plan="3"]').click();
                seen.push(text('#answer h2'), text('[aria-pressed=true]'), innerWidth, document.documentElement.scrollWidth <= innerWidth, map.getSize().x > 330);
                """))
                .containsExactly(
                        "5",
                        json.get("/results/0/open_sites/0") + "," + json.get("/results/0/open_sites/1"),
                        "The answer: 2 sites",
                        "2 sites",
                        "2",
                        "true",
                        "The answer: 5 sites",
                        "5 sites",
                        "380",
                        "true",
                        "true");
    }

    @Test
    void polygonsOutlinesBandsAndMovesAreDrawn() throws Exception {
        inputs.with(
                        "customers",
                        "id,weight,wkt/u,5,\"POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 1.5 1, 1.5 1.5, 1 1))\"/v,1,POINT (30 2)")
                .with("sites", "id,x,y/a,3,3")
                .with("old", "id,x,y/o,28,2")
                .with("roads", "wkt/\"LINESTRING (0 5, 10 9, 30 5)\"")
                .run(
                        "solve --sites ./sites --customers ./customers --existing ./old --relocate 1 -p 0 --bands 2=100%,6=50% --outline ./roads --report ./plan.html");
        assertThat(probe("""
                seen.push(layersOf(layer => layer.dot === dots[0])[0].getLatLngs().map(ring => ring.length).join(), backdrop[0].getLatLngs()[0].length);
                seen.push(text('#legend label'), reachLayers().map(ring => Math.round(ring.getBounds().getEast() / PLANE_STEP * data.step + data.left)).join());
                seen.push(moveLayers()[0].getLatLngs().map(place => Math.round(place.lng / PLANE_STEP * data.step + data.left)).join(), text('.leaflet-control-scale-line'));
                """))
                .containsExactly(
                        "4,3",
                        "3",
                        "New site|Closes|Moves to|Not covered|Covered|Distance bands|Outline",
                        "9,5",
                        "28,3",
                        "2");
    }

    @Test
    void aProjectedLayerLiesOnTheEarthWithItsPolygons() throws Exception {
        inputs.run("solve --radius 1.5km -p 3 --report ./plan.html --customers "
                + GisInputTest.GDAL.resolve("parcels-27700.zip"));
        assertThat(probe("""
                const site = sitesThatAre('open')[0];
                seen.push(data.isMercator, dots.every(dot => L.latLngBounds(dot.outline.paths.flat()).contains(dot.place)));
                seen.push(rimOf(site, 1500).every(place => Math.abs(map.distance(place, site.place) - 1500) < 10), site.place.lat > 49 && site.place.lat < 61);
                """)).containsOnly("true").hasSize(4);
    }

    @Test
    void tilesComeFromTheGivenServerWithAReferrerAndItsFailureLosesNothing() throws Exception {
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        String home = "http://127.0.0.1:" + server.getAddress().getPort();
        inputs.run("solve --radius 900m -p 3 --attribution <b>Maps</b> --tiles " + home + "/tiles/{z}/{x}/{y}.svg"
                + ReportTest.TOWN);
        String script =
                "await pause(); seen.push([...document.querySelectorAll('.kept')].some(image => image.naturalWidth > 0), text('.leaflet-control-attribution'), text('#tile-note'), pins.length);";
        byte[] page = Browser.probing(inputs.read("plan.html"), script).getBytes(StandardCharsets.UTF_8);
        server.createContext("/", exchange -> {
            boolean isTile = exchange.getRequestURI().getPath().startsWith("/tiles");
            requests.add(exchange.getRequestURI() + " from "
                    + exchange.getRequestHeaders().getFirst("Referer"));
            byte[] body = isTile
                    ? "<svg xmlns='http://www.w3.org/2000/svg' width='256' height='256'/>"
                            .getBytes(StandardCharsets.UTF_8)
                    : page;
            exchange.getResponseHeaders().add("Content-Type", isTile ? "image/svg+xml" : "text/html");
            exchange.getResponseHeaders().add("Cache-Control", "no-store");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            assertThat(browser.seenAt(URI.create(home + "/plan.html")))
                    .containsExactly("true", "Leaflet | <b>Maps</b>", "", "4");
        } finally {
            server.stop(0);
        }
        // The town lies at 54.7° north and 2.3° east.
        assertThat(requests.subList(1, requests.size()))
                .isNotEmpty()
                .allMatch(
                        request -> request.matches(
                                "/tiles/(13/41[45]\\d/2(59|60)\\d|14/8(29|30)\\d/5(19|20)\\d)\\.svg from " + home
                                        + "/"),
                        "near the town");
        assertThat(probe(script))
                .containsExactly(
                        "false",
                        "Leaflet | <b>Maps</b>",
                        "Some streets could not be loaded. All else works without them.",
                        "4");
    }

    @Test
    void openStreetMapIsNotAskedFromAFileAndIsCreditedFromAServer() throws Exception {
        inputs.run("solve --radius 900m -p 3 --tiles osm" + ReportTest.TOWN);
        List<String> seen = probe("seen.push(document.images.length, text('#tile-note'));");
        assertThat(seen.get(0)).isEqualTo("0");
        assertThat(seen.get(1)).contains("only to pages that come from a web server");
        assertThat(
                        browser.probe(
                                inputs.read("plan.html")
                                        .replace("location.protocol", "'https:'")
                                        .replace("img-src data: https://tile.openstreetmap.org", "img-src data:"),
                                "seen.push(document.images[0].src.replace(/\\d+/g, 'N'), document.images[0].referrerPolicy, text('.leaflet-control-attribution'), document.querySelector('.leaflet-control-attribution a').href);"))
                .containsExactly(
                        "https://tile.openstreetmap.org/N/N/N.png",
                        "origin",
                        "Leaflet | © OpenStreetMap contributors",
                        "https://www.openstreetmap.org/copyright");
    }

    @Test
    void aCrowdIsMergedIntoASmallPageThatPrintsOnThreeSheets() throws Exception {
        inputs.run("generate plane --sites 60 --customers 120000 --weights nu0.1 --output ./crowd");
        inputs.run("sweep ./crowd --radius 2 -p 30..34 --node-limit 0 --report ./plan.html");
        assertThat(Files.size(inputs.folder().resolve("plan.html"))).isLessThan(1_000_000);
        assertThat(probe("""
                seen.push(dots.reduce((sum, dot) => sum + dot.count, 0), /^\\d+ customers near here/.test(customerPopup(dots.find(dot => dot.count > 2), plan).textContent));
                map.setView(dots[0].place, map.getZoom() + 3, { animate: false });
                dispatchEvent(new Event('beforeprint'));
                seen.push(map.getBounds().contains(home));
                """)).containsExactly("120000", "true", "true");
        assertThat(browser.printedPages(inputs.folder().resolve("plan.html"))).isBetween(2L, 3L);
    }

    private List<String> probe(String script) throws Exception {
        return browser.probe(inputs.read("plan.html"), HELPERS + script);
    }
}
