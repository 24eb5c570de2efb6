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
import org.eclipse.xtext.xtext.generator.DefaultGeneratorModule;
import org.eclipse.xtext.xtext.generator.StandardLanguage;
import org.eclipse.xtext.xtext.generator.XtextGenerator;
import org.eclipse.xtext.xtext.generator.model.project.SubProjectConfig;
import org.eclipse.xtext.xtext.generator.model.project.XtextProjectConfig;

/** Writes the EMF model code and the Xtext language code into the bundles' src-gen folders. */
public final class Generate {
    private static final String GRAMMAR = "src/org/machinami/dsl/syntax/City.xtext";

    private Generate() {
    }

    public static void main(String[] args) throws IOException {
        Path bundles = Path.of(args[0]);
        Path model = register(bundles.resolve("org.machinami.model"));
        generate(emf(), List.of(model.resolve("model/city.ecore"), model.resolve("model/city.genmodel")),
                List.of(model));
        Path dsl = register(bundles.resolve("org.machinami.dsl"));
        Path ide = register(bundles.resolve("org.machinami.dsl.ide"));
        generate(xtext(dsl, ide), List.of(dsl.resolve(GRAMMAR)), List.of(dsl, ide));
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

    private static XtextGenerator xtext(Path dsl, Path ide) {
        // Not StandardProjectConfig: that one rewrites MANIFEST.MF and plugin.xml.
        XtextProjectConfig project = new XtextProjectConfig();
        configure(project.getRuntime(), dsl);
        configure(project.getGenericIde(), ide);
        project.getRuntime().setEcoreModel(dsl.resolve("src-gen/model").toString());
        DefaultGeneratorModule module = new DefaultGeneratorModule();
        module.setProject(project);
        module.getCode().setEncoding("UTF-8");
        module.getCode().setLineDelimiter("\n");
        module.getCode().setPreferXtendStubs(false);

        StandardLanguage language = new StandardLanguage() {
            {
                getGenerator().setGenerateStub(false);
                getScopeProvider().setGenerateStub(false);
                getSerializer().setGenerateStub(false);
                getValidator().setGenerateStub(false);
                getJunitSupport().setGenerateStub(false);
            }
        };
        language.setName("org.machinami.dsl.syntax.City");
        language.setGrammarUri("platform:/resource/org.machinami.dsl/" + GRAMMAR);
        language.setFileExtensions("city");

        XtextGenerator generator = new XtextGenerator();
        generator.setConfiguration(module);
        generator.getCleaner().setEnabled(false);
        generator.addLanguage(language);
        return generator;
    }

    private static void configure(SubProjectConfig config, Path bundle) {
        config.setEnabled(true);
        config.setName(bundle.getFileName().toString());
        config.setRoot(bundle.toString());
        config.setSrc(bundle.resolve("src").toString());
        config.setSrcGen(bundle.resolve("src-gen").toString());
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
