package org.machinami.streets.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Parameter;
import org.machinami.core.SensorTable;
import org.machinami.core.Table;
import org.machinami.core.TableLayout;
import org.machinami.core.TableLayout.Column;
import org.machinami.core.TableLayout.Kind;
import org.machinami.core.Unit;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.core.Vocabulary.Word;
import org.machinami.geometry.plane.Precision;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.CrossSection;
import org.machinami.model.city.Link;
import org.machinami.model.city.RoadClass;

/** Gives every road the widest cross-section of a table that is meant for it and fits its width. */
public final class StreetSections implements Generator {
    private static final SensorTable<Site> SENSORS = new SensorTable<Site>()
            .flag("isArterial", "Whether the road is an arterial.", at -> at.roadClass == RoadClass.ARTERIAL)
            .flag("isDistrict", "Whether it is a district road.", at -> at.roadClass == RoadClass.DISTRICT)
            .flag("isAccess", "Whether it is an access street.", at -> at.roadClass == RoadClass.ACCESS)
            .add("streetWidth", ValueType.LENGTH, "The width of the street.", at -> at.width)
            .add("lanes", ValueType.NUMBER, "In priority: the street's lanes in each direction.", at -> at.lanes);
    private static final TableLayout LAYOUT = new TableLayout("section", List.of(), List.of(
            new Column("where", Kind.CONDITION, Parameter.Range.ANY, List.of(), "Which roads it is for."),
            Column.numbers("lanes", Kind.WHOLE, Unit.NONE, 0, 8, "Lanes in each direction; 0 for one unmarked track."),
            Column.numbers("laneWidth", Kind.FORMULA, Unit.METRE, 1, 6, "The width of a lane."),
            Column.numbers("pavement", Kind.FORMULA, Unit.METRE, 0, 30, "The width of the pavement on each side."),
            Column.numbers("median", Kind.FORMULA, Unit.METRE, 0, 30, "The width of the median."),
            Column.numbers("speed", Kind.FORMULA, new Unit("km/h", ValueType.SPEED, 1 / 3.6), 1, 300, "The limit."),
            Column.numbers("trees", Kind.FORMULA, Unit.METRE, 0, 1000, "Between trees on the pavements; 0 for none."),
            Column.numbers("lamps", Kind.FORMULA, Unit.METRE, 0, 1000, "Between lamps; 0 for none.")),
            List.of(new Word("priority", ValueType.NUMBER, "A street's priority at junctions."),
                    new Word("threshold", ValueType.NUMBER, "The priority above which an arm counts as major."),
                    new Word("driveOnLeft", ValueType.BOOL, "Whether traffic keeps to the left."),
                    new Word("kerb", ValueType.LENGTH, "How high pavements are raised; at most 0.5 m.")));
    private static final Parameter<Table> SECTIONS = Parameter.table("sections", LAYOUT, "The cross-sections.")
            .sensing("a streets table sees the class, width and lanes of a road", List.of(SENSORS.words()));
    /** Metres. Closer trees or lamps would be a wall. */
    private static final double MIN_SPACING = 3;

    /** The road that formulas are asked about. */
    private static final class Site {
        RoadClass roadClass = RoadClass.ACCESS;
        double width;
        int lanes;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SECTIONS);
    }

    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(SENSORS.words(), List.of(), List.of());
    }

    @Override
    public void generate(GenerationContext context) {
        City city = context.city();
        Site site = new Site();
        Table.Bound table = context.get(SECTIONS).bind(name -> SENSORS.find(name, site));
        city.setDriveOnLeft(table.setting("driveOnLeft", 1).getAsDouble() != 0);
        city.setSignalPriority(table.setting("threshold", 1).getAsDouble());
        Map<List<Object>, CrossSection> known = new HashMap<>();
        // By year, so that a shorter run numbers them alike.
        for (Link link : city.getLinks().stream().sorted(Comparator.comparingInt(Link::getYear)).toList()) {
            link.setSection(known.computeIfAbsent(List.of(link.getRoadClass(), link.getWidth()), key -> {
                site.roadClass = link.getRoadClass();
                site.width = link.getWidth();
                CrossSection section = choose(context, table, site);
                section.setId("s" + city.getSections().size());
                city.getSections().add(section);
                return section;
            }));
        }
    }

    private static CrossSection choose(GenerationContext context, Table.Bound table, Site site) {
        site.lanes = 0;
        table.moveTo(context.seed());
        List<CrossSection> meant = table.rows().stream().filter(row -> row.formula("where", 1).getAsDouble() != 0)
                .map(StreetSections::read).toList();
        if (meant.isEmpty()) {
            throw new InputException("missing-row", context.location(), "no cross-section is for " + site.roadClass
                    + " roads of " + Unit.METRE.format(site.width) + "; add a row whose 'where' holds for them");
        }
        Comparator<CrossSection> byWidth = Comparator.comparingDouble(StreetSections::needs);
        CrossSection section = meant.stream().filter(each -> needs(each) <= site.width + 1e-9).max(byWidth)
                .orElse(Collections.min(meant, byWidth));
        double scale = Math.min(1, site.width / needs(section));
        section.setLaneWidth(Precision.round(scale * section.getLaneWidth()));
        section.setPavement(Precision.round(scale * section.getPavement()));
        section.setMedian(Precision.round(scale * section.getMedian()));
        site.lanes = section.getLanes();
        table.moveTo(context.seed());
        section.setPriority(table.setting("priority", site.lanes).getAsDouble());
        section.setKerb(Math.max(0.03, Math.min(0.5, table.setting("kerb", 0.15).getAsDouble())));
        return section;
    }

    private static double needs(CrossSection section) {
        return 2 * (Math.max(1, section.getLanes()) * section.getLaneWidth() + section.getPavement())
                + section.getMedian();
    }

    private static CrossSection read(Table.Row row) {
        CrossSection section = CityFactory.eINSTANCE.createCrossSection();
        section.setName(row.key());
        section.setLanes((int) row.formula("lanes", 1).getAsDouble());
        section.setLaneWidth(row.formula("laneWidth", 3).getAsDouble());
        section.setPavement(row.formula("pavement", 0).getAsDouble());
        section.setMedian(row.formula("median", 0).getAsDouble());
        section.setSpeed(Precision.round(row.formula("speed", 40 / 3.6).getAsDouble()));
        section.setTreeSpacing(spacing(row.formula("trees", 0).getAsDouble()));
        section.setLampSpacing(spacing(row.formula("lamps", 0).getAsDouble()));
        return section;
    }

    private static double spacing(double metres) {
        return metres == 0 ? 0 : Math.max(MIN_SPACING, metres);
    }
}
