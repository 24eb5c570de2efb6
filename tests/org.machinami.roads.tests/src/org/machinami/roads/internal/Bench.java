package org.machinami.roads.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;

import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Region;
import org.machinami.land.Zoning;
import org.machinami.lsystem.Derivation;
import org.machinami.lsystem.Environment;
import org.machinami.lsystem.Properties;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.lsystem.Symbol;
import org.machinami.model.Ground;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Terrain;

/** Holds the library's arterial grammar still at 0, 0 with one heading, and records what it does there. */
final class Bench implements Environment {
    private final Senses sensors;
    private final Map<String, Integer> fired = new HashMap<>();
    private final List<Double> values = new ArrayList<>();
    private final boolean inField;

    Bench(DoubleBinaryOperator height, double headingDegrees, boolean inField) {
        this.inField = inField;
        Terrain terrain = Lands.of(21, height);
        Ground ground = new Ground(terrain);
        Surveyor surveyor = new Surveyor(terrain, new GrowingNetwork(ground),
                new Profile(ground, new Zoning(Region.EMPTY, Region.EMPTY), 1, 1, 0, 0), 0.5);
        Probe probe = new Probe(new Point(0, 0));
        probe.standAt(new Point(0, 0), Math.toRadians(headingDegrees));
        sensors = new LinkSensors(null, probe, surveyor,
                new PlaceSensors(CityFactory.eINSTANCE.createCity(), probe, surveyor, ground), null);
    }

    private Derivation derive(String members) {
        return new Program(Path.of("t.city"), "import std.arterials\ngrammar T extends Arterials { " + members + " }")
                .grammar("T", Adjustments.NONE).derive(this, 1);
    }

    /** A plain number's value for each of some symbols. */
    List<Double> values(String formula, int count) {
        values.clear();
        derive("symbol P { cost = " + formula + " } axiom " + "P ".repeat(count));
        return List.copyOf(values);
    }

    double value(String formula) {
        return values(formula, 1).get(0);
    }

    /** The share of 100,000 tips that each rule takes. */
    Map<String, Double> frequencies() {
        Derivation derivation = derive("symbol S axiom " + "S ".repeat(1000) + "\nmany: S -> " + "F ".repeat(100));
        derivation.step();
        fired.clear();
        derivation.step();
        return fired.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue() / 1e5));
    }

    @Override
    public Sensor sensor(String name) {
        return name.equals("inField") ? none -> inField ? 1 : 0 : sensors.sensor(name);
    }

    @Override
    public boolean focus(int handle) {
        return true;
    }

    @Override
    public void begin(Rule rule) {
        fired.merge(rule.name(), 1, Integer::sum);
    }

    @Override
    public int place(Symbol symbol, Properties properties) {
        if (symbol.name().equals("P")) {
            values.add(properties.get("cost", Double.NaN));
        }
        return 0;
    }

    @Override
    public void turn(double angle) {
        // The bench never moves.
    }

    @Override
    public void openBranch() {
        // The bench never moves.
    }

    @Override
    public void closeBranch() {
        // The bench never moves.
    }

    @Override
    public void openOverlay() {
        // The bench never moves.
    }

    @Override
    public void closeOverlay() {
        // The bench never moves.
    }
}
