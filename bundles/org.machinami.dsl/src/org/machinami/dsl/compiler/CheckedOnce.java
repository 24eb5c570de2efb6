package org.machinami.dsl.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.machinami.core.Vocabulary;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.lsystem.engine.Definition;

/** Checks each named formula when it is first needed, and rejects one that needs itself. */
final class CheckedOnce {
    private final Sources sources;
    private final Map<Declaration, Definitions.Checked> passed = new HashMap<>();
    private final Set<Declaration> failed = new HashSet<>();
    private final List<Declaration> underway = new ArrayList<>();

    CheckedOnce(Sources sources) {
        this.sources = sources;
    }

    /** @param declaration the one whose body is checked */
    Definitions.Checked get(Declaration declaration, Supplier<Definitions.Checked> check) {
        Definitions.Checked known = passed.get(declaration);
        if (known != null) {
            return known;
        }
        if (failed.contains(declaration)) {
            throw new Rejected();
        }
        if (underway.contains(declaration)) {
            throw circle(underway.subList(underway.indexOf(declaration), underway.size()));
        }
        underway.add(declaration);
        try {
            Definitions.Checked bare = check.get();
            Definitions.Checked checked = new Definitions.Checked(new Definition(bare.definition().parameters(),
                    bare.definition().body(), new Vocabulary.Word(declaration.getName(), bare.type(), "")),
                            bare.parameters(), bare.type());
            sources.types().put(declaration, bare.type());
            passed.put(declaration, checked);
            return checked;
        } catch (Rejected e) {
            failed.add(declaration);
            throw e;
        } finally {
            underway.remove(declaration);
        }
    }

    private Rejected circle(List<Declaration> circle) {
        // Blame the user's own part of the circle, not a library's.
        List<Declaration> order = new ArrayList<>(circle);
        Collections.rotate(order, -order.indexOf(Collections.max(circle,
                Comparator.comparingInt(each -> sources.files().indexOf(sources.fileOf(each))))));
        order.add(order.get(0));
        return sources.reject("circular-formula", sources.at(order.get(0), "name"), "this formula needs its own value ("
                + order.stream().map(Declaration::getName).collect(Collectors.joining(" -> ")) + "); break the circle");
    }
}
