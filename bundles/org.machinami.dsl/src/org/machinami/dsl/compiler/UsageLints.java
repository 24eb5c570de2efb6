package org.machinami.dsl.compiler;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.Usage;
import org.machinami.dsl.syntax.ast.PropertyDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.SymbolDecl;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.LSystem;
import org.machinami.lsystem.engine.Sensing;
import org.machinami.registry.Extensions;

/** Warns of the properties and sensors in a user's rule set that mean nothing to the generator which is given it. */
record UsageLints(Sources sources, Parameter<?> parameter) {
    /** @param lineage the declarations that it was compiled from, the oldest first */
    void check(Object rules, List<RuleSetDecl> lineage) {
        if (rules instanceof LSystem grammar) {
            grammar.alphabet().forEach(letter -> check(letter, lineage));
            checkSensors("", "", Set.of(), Sensing.ofItems(grammar.axiom()),
                    Location.of(grammar.axiomRule().position()));
            grammar.productions().forEach(
                    rule -> checkSensors("", "", Set.of(), Sensing.of(rule), Location.of(rule.rule().position())));
        } else if (rules instanceof CheckedTable table) {
            table.lines().forEach(this::check);
            table.settings().forEach((name, formula) -> checkSensors("", name, table.settings().keySet(),
                    Sensing.of(Stream.of(formula)), latest(lineage.stream().map(RuleSetDecl::getSettings), name)));
        }
    }

    private void check(LSystem.Letter letter, List<RuleSetDecl> lineage) {
        String role = letter.symbol().role();
        Set<String> names = letter.properties().keySet();
        letter.properties().forEach((name, formula) -> {
            Location place = latest(lineage.stream().flatMap(each -> each.getSymbols().stream())
                    .filter(symbol -> symbol.getName().equals(letter.symbol().name())).map(SymbolDecl::getProperties),
                    name);
            Optional<String> objection = parameter.objectionTo(new Usage(role, name, names, ""));
            objection.ifPresentOrElse(message -> warn("unused-property", place, message),
                    () -> checkSensors(role, name, names, Sensing.of(Stream.of(formula)), place));
        });
    }

    private void check(CheckedTable.Line row) {
        row.cells().forEach((column,
                items) -> items.forEach(item -> checkSensors(row.key(), column, row.cells().keySet(),
                Sensing.of(Stream.of(item.low(), item.high())), item.location())));
    }

    /** The declaration that counts. */
    private Location latest(Stream<? extends List<PropertyDecl>> generations, String name) {
        return generations.flatMap(List::stream).filter(property -> property.getName().equals(name))
                .reduce((earlier, later) -> later).map(property -> sources.at(property, "name")).orElseThrow();
    }

    /** @param place of the formula, which is blamed for what it senses through a library */
    private void checkSensors(String owner, String slot, Set<String> slots, List<Expr.Sense> senses, Location place) {
        for (Expr.Sense sense : senses) {
            Location own = Location.of(sense.position());
            parameter.objectionTo(new Usage(owner, slot, slots, sense.sensor()))
                    .ifPresent(message -> warn("idle-sensor", isInLibrary(own) ? place : own, message));
        }
    }

    private static boolean isInLibrary(Location place) {
        return Extensions.libraryNames().contains(place.file());
    }

    /** A library may serve several generators. */
    private void warn(String code, Location place, String message) {
        if (!isInLibrary(place)) {
            sources.report(Diagnostic.warning(code, place, message));
        }
    }
}
