package org.ecosweep.benchmarks.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ecosweep.dynamics.orbit.Simulator;
import org.ecosweep.dynamics.orbit.Start;

/** Builds and runs the hand-written programs in {@code baselines/}. CC and PYTHON name other tools than the defaults. */
final class Baselines {
    /** @param most how many of a workload's orbits it is given, evenly spread */
    record Baseline(String name, List<String> command, int most) {}

    record Result(double seconds, List<double[]> rows) {}

    private final Path folder;

    private Baselines(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        for (String name : List.of(
                "common.h",
                "lanes.h",
                "hu2014.c",
                "flow.c",
                "ring.c",
                "peak.c",
                "stiff.c",
                "hu2014_numba.py",
                "yang_scipy.py")) {
            try (InputStream source =
                    Objects.requireNonNull(Baselines.class.getResourceAsStream("/baselines/" + name))) {
                Files.copy(source, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    static Baselines inTarget() throws IOException {
        return new Baselines(Path.of(System.getProperty("ecosweep.home", "."), "benchmarks", "target", "baselines"));
    }

    List<String> cvode(String problem) throws IOException, InterruptedException {
        return compile("stiff.c", "cvode-" + problem, "-D" + problem, "-lsundials_cvode", "-lsundials_nvecserial");
    }

    List<Baseline> of(Workload workload, int variables) throws IOException, InterruptedException {
        int lanes = Math.max(2, Simulator.vectorLanes());
        return switch (workload.source) {
            case HU -> {
                List<Baseline> all = new ArrayList<>(List.of(scalar("hu2014.c", 1024), vectorised("hu2014.c", 64)));
                if (workload == Workload.NEVER_SETTLING) {
                    all.add(python("Numba", "hu2014_numba.py", 1024));
                }
                yield all;
            }
            case YANG ->
                workload == Workload.FLOW
                        ? List.of(
                                scalar("flow.c", 32), vectorised("flow.c", lanes), python("SciPy", "yang_scipy.py", 1))
                        : List.of(scalar("flow.c", 48));
            case SEIR -> List.of(scalar("flow.c", 36, "-DSEIR"));
            case RING -> {
                String size = "-DVARIABLES=" + variables;
                yield List.of(scalar("ring.c", 32, size), vectorised("ring.c", lanes, size));
            }
            case NONE -> List.of();
        };
    }

    private Baseline scalar(String source, int most, String... flags) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of(flags));
        all.add("-DLANES=1");
        return new Baseline("scalar C", compile(source, "scalar", all.toArray(String[]::new)), most);
    }

    /** With vectors as wide as ecosweep's. */
    private Baseline vectorised(String source, int lanes, String... flags) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of(flags));
        all.addAll(List.of("-DLANES=" + lanes, "-ffast-math", "-fopenmp-simd"));
        if (System.getProperty("os.arch").equals("amd64")) {
            all.addAll(List.of(Simulator.vectorLanes() == 8 ? "-mprefer-vector-width=512" : "-mno-avx512f", "-lmvec"));
        }
        return new Baseline(
                "vectorised C", compile(source, "vectorised", all.toArray(String[]::new)), Integer.MAX_VALUE);
    }

    /** Fused multiply-adds a second on one core, counted by the lane. */
    double peakRate() throws IOException, InterruptedException {
        return Double.parseDouble(execute(
                        compile("peak.c", "peak", "-DWIDTH=" + Math.max(2, Simulator.vectorLanes())), "")
                .get(0));
    }

    /** Its rows are the spectra, largest first. */
    Result run(Baseline baseline, Workload.Source source, List<Start> starts) throws IOException, InterruptedException {
        // That program leaves the counter out.
        List<Start> given = source != Workload.Source.SEIR
                ? starts
                : starts.stream()
                        .map(start -> new Start(
                                start.parameters(), Arrays.copyOf(start.initial(), start.initial().length - 1)))
                        .toList();
        Result result = ends(baseline.command, source.discarded, source.measured, given);
        return new Result(
                result.seconds,
                result.rows.stream()
                        .map(row -> Arrays.stream(row)
                                .limit(given.get(0).initial().length)
                                .map(x -> -x)
                                .sorted()
                                .map(x -> -x)
                                .toArray())
                        .toList());
    }

    /** Runs a program with its two arguments. Its rows are as it prints them. */
    Result ends(List<String> program, double first, double second, List<Start> starts)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of(String.valueOf(first), String.valueOf(second)));
        List<String> lines = execute(
                command,
                starts.stream()
                        .map(start -> DoubleStream.concat(
                                        Arrays.stream(start.parameters()), Arrays.stream(start.initial()))
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("\n")));
        return new Result(
                Double.parseDouble(lines.get(0)),
                lines.stream()
                        .skip(1)
                        .map(line -> Arrays.stream(line.split(" "))
                                .mapToDouble(Baselines::number)
                                .toArray())
                        .toList());
    }

    private static double number(String text) {
        return text.endsWith("nan") || text.endsWith("inf") ? Double.NaN : Double.parseDouble(text);
    }

    private Baseline python(String name, String script, int most) {
        return new Baseline(name, List.of(System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"), script), most);
    }

    private List<String> compile(String source, String program, String... flags)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(System.getenv().getOrDefault("CC", "gcc"), "-O3", "-march=native", source, "-o", program));
        command.addAll(List.of(flags));
        command.add("-lm");
        execute(command, "");
        return List.of(folder.resolve(program).toAbsolutePath().toString());
    }

    private List<String> execute(List<String> command, String input) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("starts.txt"), input).toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command)
                    + " failed. The baselines need gcc, libsundials-dev, python3-numba and python3-scipy.");
        }
        return output.lines().toList();
    }
}
