package org.ecosweep.dynamics.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ecosweep.dynamics.orbit.Orbits.lengths;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.ecosweep.dynamics.ReferenceTables;
import org.ecosweep.dynamics.ReferenceTables.CampaignRow;
import org.ecosweep.dynamics.model.Model;
import org.junit.jupiter.api.Test;

/** A stored campaign is computed again to the same bits, so no bit may move unless the numerics version rises. */
class FingerprintsTest {
    /** Users hold results of this version and of earlier ones, so their fingerprints are never written again. */
    private static final int LATEST_RELEASED = 1;

    private static final String REWRITE =
            "./mvnw -Dquick -pl dynamics test -Dtest=FingerprintsTest -Dfingerprints=write";
    private static final Path FILE = Path.of("src/test/resources/fingerprints/numerics-" + Numerics.VERSION + ".csv");
    private static final List<String> COLUMNS =
            List.of("orbit", "regime", "reason", "period", "extinct", "exponents", "statistics", "samples");
    private static final OrbitSettings SETTINGS = lengths(1000, 4000).withSamples(4);

    @Test
    void everyOrbitHasTheBitsOfThisNumericsVersion() throws IOException {
        List<String> computed = new ArrayList<>(List.of(String.join(",", COLUMNS)));
        orbits().forEach((name, orbit) -> computed.add(fingerprint(name, orbit)));
        if ("write".equals(System.getProperty("fingerprints"))) {
            assertThat(Numerics.VERSION)
                    .withFailMessage("Numerics version %d is released. Raise Numerics.VERSION first.", Numerics.VERSION)
                    .isGreaterThan(LATEST_RELEASED);
            Files.write(FILE, computed);
        }
        assertThat(FILE)
                .withFailMessage(
                        "Numerics version %d has no fingerprints. Write them with%n%s", Numerics.VERSION, REWRITE)
                .exists();

        List<String> changes = changes(Files.readAllLines(FILE), computed);
        assertThat(changes)
                .withFailMessage(
                        "These orbits differ from %s:%n%s%nIf that is meant, %srun%n%s",
                        FILE,
                        String.join("\n", changes),
                        Numerics.VERSION > LATEST_RELEASED ? "" : "raise Numerics.VERSION and ",
                        REWRITE)
                .isEmpty();
    }

    /** Three points of each reference campaign, then what those lack: other functions, signs and bad ends. */
    private static Map<String, OrbitSummary> orbits() {
        Map<String, OrbitSummary> orbits = new LinkedHashMap<>();
        for (CampaignRow row : ReferenceTables.campaigns()) {
            for (int percent : new int[] {10, 50, 95}) {
                double value = row.from() + percent / 100.0 * (row.to() - row.from());
                orbits.put(row.name() + " at " + percent + "%", Orbits.reference(row.name(), value, SETTINGS));
            }
        }
        Model functions = Orbits.map(
                "r: 3",
                "a: a*exp(r*(1 - a)) + d/9, b: tanh(b) + a^1.5/9, c: 'abs(sin(c)) + min(b, tan(1/(1 + a)))/9',"
                        + " d: 'log(1 + d)/2 + sqrt(c)*max(cos(a), 0.5)'",
                "a: 0.1, b: 0.5, c: 0.9, d: 1.3");
        Model vanDerPol = Orbits.ode("m: 2", "x: y, y: m*(1 - x^2)*y - x", "x: 1, y: 0");
        orbits.put("every function", Orbits.run(functions, SETTINGS));
        orbits.put("van der Pol", Orbits.run(vanDerPol, SETTINGS));
        orbits.put("Lorenz", Orbits.run(Orbits.LORENZ, lengths(20, 200).withSamples(4)));
        orbits.put(
                "Lorenz by the pair", Orbits.run(Orbits.LORENZ, lengths(20, 200).withMethod(Method.EXPLICIT)));
        Model smooth = Orbits.ode(
                "",
                "a: a*(1 - (a/4)^0.8) - b*(1 - exp(-a)), b: b*(tanh(a) - 0.5 + sin(c)/9), c: 1 + atan(d)/9,"
                        + " d: log(a) - d/(1 + b)",
                "a: 1, b: 0.5, c: 0, d: 0");
        orbits.put(
                "every series",
                Orbits.run(smooth, lengths(20, 200).withSamples(4).withExtensions(0)));
        // The nine columns of its lap leave lanes to spare in vectors of any width.
        Model chain = Orbits.ode(
                "",
                "a: cos(t) - a - a^3, b: a - b, c: b - c, d: c - d, f: d - f, g: f - g, h: g - h, i: h - i, j: i - j",
                "a: 1, b: 1, c: 1, d: 1, f: 1, g: 1, h: 1, i: 1, j: 1");
        orbits.put("forced chain", Orbits.run(chain, SETTINGS));
        orbits.put("Henon", Orbits.run(Orbits.HENON, SETTINGS));
        orbits.put("logistic superstable", Orbits.run(Orbits.LOGISTIC, SETTINGS, 2));
        orbits.put("logistic at its flip", Orbits.run(Orbits.LOGISTIC, SETTINGS, 3));
        orbits.put("logistic escaping", Orbits.run(Orbits.LOGISTIC, SETTINGS, 4.5));
        return orbits;
    }

    private static String fingerprint(String name, OrbitSummary orbit) {
        double[][] samples = Arrays.stream(orbit.samples())
                .map(row ->
                        IntStream.range(0, row.length).mapToDouble(i -> row[i]).toArray())
                .toArray(double[][]::new);
        return String.join(
                ",",
                name,
                orbit.regime().name(),
                orbit.reason().name(),
                Integer.toString(orbit.period()),
                Integer.toString(orbit.extinct()),
                checksum(orbit.lyapunov(), new double[] {orbit.lyapunovError(), orbit.kaplanYorke()}),
                checksum(orbit.min(), orbit.mean(), orbit.max(), orbit.log10Min(), new double[] {orbit.cycleTime()}),
                checksum(samples));
    }

    /** Every NaN counts as the same, since processors differ in its sign. */
    private static String checksum(double[]... rows) {
        CRC32 checksum = new CRC32();
        for (double[] row : rows) {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * row.length);
            bytes.putInt(row.length);
            Arrays.stream(row).mapToLong(Double::doubleToLongBits).forEach(bytes::putLong);
            checksum.update(bytes.array());
        }
        return "%08x".formatted(checksum.getValue());
    }

    /** One line for each orbit that differs, with the columns in which it does. */
    private static List<String> changes(List<String> recorded, List<String> computed) {
        Map<String, String[]> before = new LinkedHashMap<>();
        recorded.stream().map(line -> line.split(",")).forEach(cells -> before.put(cells[0], cells));
        List<String> changes = new ArrayList<>();
        for (String line : computed) {
            String[] now = line.split(",");
            String[] then = before.remove(now[0]);
            if (then == null) {
                changes.add(now[0] + ": not recorded");
            } else if (!Arrays.equals(then, now)) {
                List<String> columns = IntStream.range(1, now.length)
                        .filter(i -> !then[i].equals(now[i]))
                        .mapToObj(i -> COLUMNS.get(i) + " " + then[i] + " -> " + now[i])
                        .toList();
                changes.add(now[0] + ": " + String.join(", ", columns));
            }
        }
        before.keySet().forEach(name -> changes.add(name + ": no longer computed"));
        return changes;
    }
}
