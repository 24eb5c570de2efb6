package org.machinami.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.emf.mwe.utils.ProjectMapping;
import org.eclipse.emf.mwe.utils.StandaloneSetup;
import org.eclipse.emf.mwe2.ecore.EcoreGenerator;
import org.eclipse.emf.mwe2.runtime.workflow.IWorkflowComponent;
import org.eclipse.emf.mwe2.runtime.workflow.WorkflowContextImpl;

/** Writes the EMF model code and the Xtext language code into the bundles' src-gen folders. */
public final class Generate {
    private Generate() {
    }

    public static void main(String[] args) throws IOException {
        Path bundles = Path.of(args[0]);
        Path model = register(bundles.resolve("org.machinami.model"));
        generate(emf(), List.of(model.resolve("model/city.ecore"), model.resolve("model/city.genmodel")),
                List.of(model));
    }

    /** Runs a generator unless its output was made from these very inputs, which spares the compiler too. */
    private static void generate(IWorkflowComponent generator, List<Path> inputs, List<Path> bundles)
            throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path input : inputs) {
            text.append(Files.readString(input));
        }
        Path stamp = bundles.get(0).resolve("target/generated-from.txt");
        if (Files.exists(stamp) && Files.readString(stamp).contentEquals(text)
                && bundles.stream().allMatch(bundle -> Files.exists(bundle.resolve("src-gen")))) {
            return;
        }
        Files.deleteIfExists(stamp);
        for (Path bundle : bundles) {
            empty(bundle.resolve("src-gen"));
        }
        generator.preInvoke();
        generator.invoke(new WorkflowContextImpl());
        generator.postInvoke();
        Files.createDirectories(stamp.getParent());
        Files.writeString(stamp, text);
    }

    private static EcoreGenerator emf() {
        EcoreGenerator generator = new EcoreGenerator();
        generator.setGenModel("platform:/resource/org.machinami.model/model/city.genmodel");
        generator.addSrcPath("platform:/resource/org.machinami.model/src");
        generator.setLineDelimiter("\n");
        return generator;
    }

    private static Path register(Path bundle) {
        ProjectMapping mapping = new ProjectMapping();
        mapping.setProjectName(bundle.getFileName().toString());
        mapping.setPath(bundle.toString());
        new StandaloneSetup().addProjectMapping(mapping);
        return bundle;
    }

    private static void empty(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
        Files.createDirectories(folder);
    }
}
