package org.machinami.experiments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.pipeline.OutputFolder;
import org.machinami.core.pipeline.Progress;

/** Has a cluster make the missing runs of a sweep, as a job array. Its nodes must share the files. */
public final class Slurm {
    /** How often tasks are submitted before the sweep gives up on them. */
    private static final int ATTEMPTS = 3;
    private static final long POLL_MILLISECONDS = 1000;
    private final Sweep sweep;
    private final Path folder;
    private final List<String> options;
    private final Consumer<String> news;

    /** @param options for {@code sbatch} */
    public Slurm(Sweep sweep, Path folder, List<String> options, Consumer<String> news) {
        this.sweep = sweep;
        this.folder = folder.toAbsolutePath().resolve("slurm");
        this.options = options;
        this.news = news;
    }

    /** @param command the sweep's own, to which each task adds its {@code --part} */
    public void run(List<String> command, int tasks, Progress progress) {
        String script = "#!/bin/sh\n" + Shell.line(List.of("cd", Path.of("").toAbsolutePath().toString()))
                + " || exit\nexec " + Shell.line(command) + " --part=\"$SLURM_ARRAY_TASK_ID/" + tasks + "\"\n";
        new OutputFolder(folder).write("task.sh", out -> out.write(script.getBytes(StandardCharsets.UTF_8)));
        for (int attempt = 0; !sweep.missing().isEmpty(); attempt++) {
            if (attempt == ATTEMPTS) {
                throw new InputException("slurm-failed", Location.of(folder),
                        sweep.missing().size() + " runs are missing after " + ATTEMPTS
                                + " attempts; the logs here say why, and the same command goes on with them");
            }
            String array = sweep.missing().stream().map(run -> run % tasks + 1).distinct().sorted().map(String::valueOf)
                    .collect(Collectors.joining(","));
            String job = call(Stream.of(
                    List.of("sbatch", "--parsable", "--job-name=machinami", "--array=" + array,
                            "--output=" + folder.toString().replace("%", "%%") + "/%A_%a.log"),
                    options, List.of(folder.resolve("task.sh").toString())).flatMap(List::stream).toList()).lines()
                    .filter(line -> line.matches("\\d+(;.*)?")).findFirst().orElse("").replaceFirst(";.*", "");
            news.accept((attempt == 0 ? "Submitted" : "Resubmitted") + " job " + job + ", tasks " + array);
            await(job, progress);
        }
    }

    private void await(String job, Progress progress) {
        Thread cancel = new Thread(() -> call(List.of("scancel", job)));
        Runtime.getRuntime().addShutdownHook(cancel);
        try {
            // Asked for by its id, a job that has long ended would be an error.
            for (long pause = POLL_MILLISECONDS;
                    call(List.of("squeue", "--me", "--noheader", "--format=%F")).lines().anyMatch(job::equals);
                    pause = Math.min(30 * POLL_MILLISECONDS, pause * 21 / 20)) {
                progress.report("slurm", sweep.progress());
                Thread.sleep(pause);
            }
            Runtime.getRuntime().removeShutdownHook(cancel);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static String call(List<String> command) {
        try {
            Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new InputException("slurm-failed", Location.of("--slurm"), command.get(0) + " says: "
                        + output.replaceAll("\\R", " ") + "; check the cluster and the --sbatch options");
            }
            return output;
        } catch (IOException e) {
            throw new InputException("slurm-failed", Location.of("--slurm"),
                    command.get(0) + " cannot be started; run this on the login node of a Slurm cluster");
        }
    }
}
