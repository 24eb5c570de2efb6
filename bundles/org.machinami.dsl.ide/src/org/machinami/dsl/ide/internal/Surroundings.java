package org.machinami.dsl.ide.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.dsl.internal.Namespace;
import org.machinami.dsl.internal.Sources;
import org.machinami.dsl.syntax.ast.CityDecl;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.ForRange;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.dsl.syntax.ast.GrammarDecl;
import org.machinami.dsl.syntax.ast.ParamDecl;
import org.machinami.dsl.syntax.ast.StageDecl;

/** The declarations around an offset, as far as an unfinished text shows them. */
final class Surroundings {
    private final Sources sources;
    private final Namespace namespace;
    private final int offset;
    /** The top-level declaration that holds the offset. An unfinished one ends early, so it is the last to begin. */
    private final @Nullable Declaration enclosing;

    Surroundings(Path file, String text, int offset) {
        this.offset = offset;
        sources = new Sources(file, text);
        namespace = new Namespace(sources);
        enclosing = lastBegun(sources.root().ast().getDeclarations());
    }

    List<Declaration> declarations() {
        return namespace.declarations(sources.root());
    }

    List<Declaration> imported() {
        return declarations().stream().filter(each -> sources.fileOf(each) != sources.root()).toList();
    }

    /** The enclosing grammar and those that it extends, nearest first. */
    List<GrammarDecl> grammars() {
        List<GrammarDecl> lineage = enclosing instanceof GrammarDecl grammar ? namespace.lineage(grammar)
                : new ArrayList<>();
        Collections.reverse(lineage);
        return lineage;
    }

    boolean inAutomaton() {
        return enclosing instanceof GrammarDecl rules && rules.isAutomaton();
    }

    boolean inFixedFormula() {
        return enclosing instanceof ParamDecl || enclosing instanceof CityDecl;
    }

    @Nullable StageDecl stage() {
        return enclosing instanceof CityDecl city ? lastBegun(city.getStages()) : null;
    }

    /** The arguments and counters of the enclosing function, rule or symbol. */
    List<String> locals() {
        EObject owner = enclosing;
        if (owner instanceof GrammarDecl grammar) {
            owner = lastBegun(grammar.eContents());
        }
        List<String> names = new ArrayList<>();
        if (owner != null) {
            owner.eAllContents().forEachRemaining(part -> names.add(part instanceof Formal formal ? formal.getName()
                    : part instanceof ForRange range ? range.getName() : ""));
        }
        names.removeIf(name -> Objects.toString(name, "").isEmpty());
        return names;
    }

    private <T extends EObject> @Nullable T lastBegun(List<T> nodes) {
        @Nullable T last = null;
        int lastStart = -1;
        for (T node : nodes) {
            int start = NodeModelUtils.getNode(node).getOffset();
            if (start < offset && start > lastStart) {
                last = node;
                lastStart = start;
            }
        }
        return last;
    }
}
