package org.machinami.map.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.geom.Rectangle2D;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.machinami.map.Cities;
import org.machinami.map.MapRenderer;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

class FurnitureTest {
    @Test
    void theLegendNamesOnlyWhatIsShown() {
        City flat = Cities.on((column, row) -> 0);
        assertEquals(List.of(), labels(flat));
        Cities.road(flat, 0, 0, 90, 0, 5).setRoadClass(RoadClass.ACCESS);
        Cities.road(flat, 0, 50, 90, 50, 9).setRemoved(0);
        assertEquals(List.of("Access street"), labels(flat));

        City coast = Cities.on((column, row) -> 5 * column - 5);
        Cities.road(coast, 0, 0, 90, 0, 9).setStructure(Structure.BRIDGE);
        coast.getCentres().add(CityFactory.eINSTANCE.createCentre());
        assertEquals(List.of("Arterial road", "Bridge", "Centre", "Height, 0 to 90 m",
                "Contours every 2 m, heavier every 10 m", "Water"), labels(coast));
    }

    @Test
    void aScaleBarHasTheLongestRoundLengthThatFits() {
        assertEquals(new ScaleBar(1000, 100), ScaleBar.within(199, 10));
        assertEquals(new ScaleBar(2000, 200), ScaleBar.within(200, 10));
        assertEquals(new ScaleBar(50, 100), ScaleBar.within(150, 0.5));
    }

    @Test
    void textIsAnchoredOnItsBaseline() {
        Rectangle2D bounds = Typeface.REGULAR.outline("HH", 100, 500, 200, 1).getBounds2D();
        assertEquals(200, bounds.getMaxY(), 0.1);
        assertEquals(71, bounds.getHeight(), 1);
        assertEquals(492, bounds.getMaxX(), 2);
    }

    @Test
    void aCharacterThatTheFontLacksStillLeavesAMark() {
        assertFalse(Typeface.MEDIUM.outline("街", 20, 0, 0, 0).getBounds2D().isEmpty());
    }

    private static List<String> labels(City city) {
        MapStack layers = MapStack.of(city, city.getLastYear());
        return layers.keys(MapRenderer.fit(city, 900, 900, 1)).stream().flatMap(List::stream)
                .map(Layer.Key::label).toList();
    }

    @Test
    void aShortScaleBarIsLabelledOnlyAtItsEnds() {
        assertEquals(5, new ScaleBar(500, 90).labelStride(5));
        assertEquals(1, new ScaleBar(500, 130).labelStride(5));
    }
}
