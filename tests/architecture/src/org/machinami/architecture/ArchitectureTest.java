package org.machinami.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;

/** The rules between bundles, checked on their compiled classes. */
class ArchitectureTest {
    private static final List<Bundle> BUNDLES = Bundle.all();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(BUNDLES.stream().map(Bundle::classes).toList());
    private static final Set<String> API = Set.of("core", "core.io", "dsl", "geometry", "lsystem", "model",
            "model.city", "scene.meshes", "testkit", "ui");
    /** Those that contribute generators and formats, as a stranger's plugin does. */
    private static final String[] BUILT_INS = ours("terrain", "roads", "streets", "districts", "buildings", "traffic",
            "metrics", "scene", "map", "io");

    private static String[] ours(String... roots) {
        return List.of(roots).stream().map(root -> Bundle.PREFIX + root + "..").toArray(String[]::new);
    }

    /** Empty for a class of a library. */
    private static String bundleOf(JavaClass type) {
        return BUNDLES.stream().filter(bundle -> bundle.packages().contains(type.getPackageName())).map(Bundle::name)
                .findFirst().orElse("");
    }

    @Test
    void bundlesAreInNoCycle() {
        slices().assignedFrom(new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return bundleOf(type).isEmpty() ? SliceIdentifier.ignore() : SliceIdentifier.of(bundleOf(type));
            }

            @Override
            public String getDescription() {
                return "bundles";
            }
        }).should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheWorkbenchSeesSwt() {
        noClasses().that().resideOutsideOfPackages(ours("ui", "dsl.ui")).should().dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..").check(CLASSES);
    }

    @Test
    void coreStandsOnTheModelAndTheMathematicsAlone() {
        classes().that().resideInAnyPackage(ours("core")).should()
                .onlyDependOnClassesThat(DescribedPredicate.not(resideInAPackage(Bundle.PREFIX + "."))
                        .or(resideInAnyPackage(ours("core", "model", "geometry", "lsystem", "land"))))
                .check(CLASSES);
    }

    @Test
    void builtInsReachTheirHostOnlyThroughTheApi() {
        noClasses().that().resideInAnyPackage(BUILT_INS).should().dependOnClassesThat()
                .resideInAnyPackage(ours("pipeline", "edit", "dsl", "cli", "plugins")).check(CLASSES);
        // The simulation is itself the host of the routing strategies.
        noClasses().that().resideInAnyPackage(BUILT_INS).and().resideOutsideOfPackages(ours("traffic")).should()
                .dependOnClassesThat().resideInAnyPackage(ours("registry")).check(CLASSES);
    }

    @Test
    void aBundleUsesOnlyTheApiAndWhatIsSharedWithItByName() {
        for (Bundle owner : BUNDLES) {
            for (String name : owner.packages()) {
                DescribedPredicate<JavaClass> allowed = DescribedPredicate.describe("may use " + name,
                        user -> owner.shares(name, bundleOf(user)));
                classes().that().resideInAPackage(name).should().onlyHaveDependentClassesThat(allowed).check(CLASSES);
            }
        }
    }

    @Test
    void theApiIsWhatTheManualSaysItIsAndCoreHasNoFriends() {
        assertEquals(API, BUNDLES.stream().flatMap(bundle -> bundle.api().stream())
                .map(name -> name.substring(Bundle.PREFIX.length())).collect(Collectors.toSet()));
        Bundle core = BUNDLES.stream().filter(bundle -> bundle.name().equals(Bundle.PREFIX + "core")).findFirst()
                .orElseThrow();
        assertEquals(core.packages(), core.api());
    }

    @Test
    void everyExtensionPointHasASchemaAndABuiltInEntry() {
        List<String> extended = BUNDLES.stream().flatMap(bundle -> bundle.declared("extension", "point").stream())
                .collect(Collectors.toList());
        extended.addAll(Bundle.declared(Bundle.ROOT.resolve("examples"), "extension", "point"));
        assertFalse(extended.isEmpty());
        for (Bundle owner : BUNDLES) {
            for (String point : owner.declared("extension-point", "id")) {
                assertTrue(Files.exists(owner.folder().resolve("schema/" + point + ".exsd")), point);
                assertTrue(extended.contains(owner.name() + "." + point), point);
            }
        }
    }
}
