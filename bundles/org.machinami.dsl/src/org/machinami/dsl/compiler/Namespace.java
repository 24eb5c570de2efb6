package org.machinami.dsl.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.dsl.syntax.ast.CityDecl;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.OverrideDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;

/**
 * Which top-level declaration a name means. A file sees its own names and those of all it imports, directly or not.
 * Its own hide the imported, and the user's hide a library's, so a name that is added to a library breaks nothing.
 */
public final class Namespace {
    private final Sources sources;
    private final Map<SourceFile, Map<String, Set<Declaration>>> visible = new HashMap<>();
    private final Map<SourceFile, Set<SourceFile>> reachable = new HashMap<>();

    public Namespace(Sources sources) {
        this.sources = sources;
        for (SourceFile file : sources.files()) {
            Set<SourceFile> reach = new HashSet<>(file.imports());
            Map<String, Set<Declaration>> names = new TreeMap<>();
            for (SourceFile imported : file.imports()) {
                reach.addAll(reachable.getOrDefault(imported, Set.of()));
                namesIn(imported).forEach(
                        (name, found) -> names.computeIfAbsent(name, key -> new LinkedHashSet<>()).addAll(found));
            }
            names.values().forEach(found -> found.removeAll(found.stream()
                    .filter(each -> found.stream().anyMatch(other -> hides(other, each))).toList()));
            declare(file, names);
            reachable.put(file, reach);
            visible.put(file, names);
        }
    }

    private boolean hides(Declaration one, Declaration other) {
        SourceFile file = sources.fileOf(one);
        SourceFile otherFile = sources.fileOf(other);
        return reachable.getOrDefault(file, Set.of()).contains(otherFile)
                || file.path() != null && otherFile.path() == null;
    }

    private void declare(SourceFile file, Map<String, Set<Declaration>> names) {
        // A city is never referred to, so it may share its name with its grammar.
        List<Declaration> own = file.ast().getDeclarations().stream()
                .filter(each -> each.getName() != null && !(each instanceof CityDecl)).toList();
        sources.byName(own, Declaration::getName).forEach((name, declaration) -> {
            if (!(declaration instanceof OverrideDecl)) {
                Set<Declaration> hidden = names.put(name, Set.of(declaration));
                if (hidden != null && !(declaration instanceof RuleSetDecl)) {
                    sources.report(Diagnostic.warning("hidden-name", sources.at(declaration, "name"), "this '" + name
                            + "' has no effect on the one in " + sources.fileOf(hidden.iterator().next()).name()
                            + "; write 'override " + name + "' to change that one, or choose another name"));
                }
            }
        });
    }

    private Map<String, Set<Declaration>> namesIn(SourceFile file) {
        return visible.getOrDefault(file, Map.of());
    }

    /** Everything that the file can name, in alphabetical order. */
    public List<Declaration> declarations(SourceFile file) {
        return namesIn(file).values().stream().flatMap(Set::stream).toList();
    }

    /** The names of one kind that can be used at a node. */
    List<String> names(EObject where, Predicate<Declaration> kind) {
        return declarations(sources.scopeOf(where)).stream().filter(kind).map(Declaration::getName).toList();
    }

    /** More than one if the name is ambiguous. */
    List<Declaration> candidates(EObject where, String name) {
        return List.copyOf(namesIn(sources.scopeOf(where)).getOrDefault(name, Set.of()));
    }

    /** Rejects a name that is ambiguous. */
    @Nullable Declaration find(EObject where, String name) {
        List<Declaration> found = candidates(where, name);
        if (found.size() > 1) {
            throw sources.reject("ambiguous-name", sources.at(where), "'" + name + "' is declared in "
                    + found.stream().map(each -> sources.fileOf(each).name()).collect(Collectors.joining(" and in "))
                    + "; rename one of them");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** The grammar that another extends. A grammar may take the name of the imported one that it extends. */
    public @Nullable RuleSetDecl base(RuleSetDecl grammar) {
        SourceFile file = sources.fileOf(grammar);
        for (SourceFile scope : grammar.getName() != null && grammar.getName().equals(grammar.getBase())
                ? file.imports() : List.of(file)) {
            for (Declaration each : declarations(scope)) {
                if (each instanceof RuleSetDecl base && base.getName().equals(grammar.getBase())
                        && RuleSets.is(base, RuleSets.kind(grammar))) {
                    return base;
                }
            }
        }
        return null;
    }

    /** The grammar after all that it extends; it stops short where they form a circle. */
    public List<RuleSetDecl> lineage(RuleSetDecl grammar) {
        List<RuleSetDecl> lineage = new ArrayList<>();
        for (RuleSetDecl each = grammar; each != null && !lineage.contains(each); each = base(each)) {
            lineage.add(0, each);
        }
        return lineage;
    }
}
