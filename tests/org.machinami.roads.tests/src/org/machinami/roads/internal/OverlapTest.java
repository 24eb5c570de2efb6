package org.machinami.roads.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.RoadClass;

/** Children, repeats, branches and fitted links, in networks that can be drawn on paper. */
class OverlapTest {
    private static final String STREET = "link S(l: length) : access { length = l, gap = 30 m, field = 10 m, "
            + "follow = true, required = true };";

    private static String streets(String members, int years) {
        return Sketch.links(Sketch.grow(members, "", years), RoadClass.ACCESS);
    }

    @Test
    void childrenLieOnTheirParentAndBranchFromIt() {
        City city = Sketch.grow("link K : access { length = 100 m } axiom A(330 m);"
                + "cover: A(l) -> A(l) {x(9: K)}; out: K -> K [+C]", "", 5);
        assertEquals("0,0>110,0 110,0>220,0 220,0>330,0", Sketch.links(city, RoadClass.ARTERIAL));
        assertEquals("110,0>110,100 220,0>220,100 330,0>330,100", Sketch.links(city, RoadClass.ACCESS));
        assertEquals(List.of(0, 0, 0, 2, 2, 2), city.getLinks().stream().map(Link::getYear).toList());
    }

    @Test
    void aRepeatCountsWhenItsRuleFires() {
        assertEquals("100,0>100,100 100,100>100,200 100,200>100,300", streets(
                "symbol X axiom [+A(300 m) -A(400 m)] A(100 m) X; r: X -> +x(toRoad(90 deg, 1 km) / 100 m: C)", 1));
    }

    @Test
    void aLinkNeverBranchesTwiceToOneSide() {
        String rules = "axiom A(100 m); r: A(l) -> A(l) [+(year * 40 deg) C] [-(if year < 3 then 0 else 90 deg) C]";
        assertEquals("100,0>177,64 100,0>200,0 100,0>100,-100", streets(rules, 4));
    }

    @Test
    void aRepeatOfNothingStillUsesItsSide() {
        assertEquals("", streets("axiom A(100 m); r: A(l) -> A(l) [+x(year - 1: C)]", 3));
    }

    @Test
    void anEnclosureFollowsTheRoadsThatAreThere() {
        assertEquals("100,50>0,50 0,50>0,0",
                streets(STREET + "axiom A(100 m) [+A(200 m)] [+S(50 m) +S(100 m) +S(50 m)]", 0));
    }

    @Test
    void theThirdSideCanCopyTheOneOpposite() {
        assertEquals("130,0>130,40 130,40>0,40", streets("link U : access { length = if opposite > 0 m then opposite "
                + "else 40 m, field = 0 m } axiom A(130 m) +U +U", 0));
    }

    @Test
    void aBranchIsTakenBackIfARequiredLinkFails() {
        City city = Sketch.grow(STREET + "axiom A(100 m) [+A(200 m)] [+S(50 m) -S(60 m) -S(2 km)]", "", 0);
        assertEquals("", Sketch.links(city, RoadClass.ACCESS));
        assertEquals("0,0>100,0 100,0>100,200", Sketch.links(city, RoadClass.ARTERIAL));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reaches a road just beyond it | [+A(125 m) -A(300 m)] A(100 m) [+S(100 m)]           | 100,0>100,125
            stops short of a farther one  | [+A(135 m) -A(300 m)] A(100 m) [+S(100 m)]           | 100,0>100,100
            meets a junction near its way | [+A(99 m) -A(108 m) [+A(50 m)] A(99 m)] A(100 m) [+S(99 m)] | 100,0>108,99
            never runs beside a road      | [+A(200 m)] A(25 m) [+S(100 m)]                      | ''
            keeps exactly its gap         | [+A(200 m)] A(31 m) [+S(100 m)]                      | 31,0>31,100
            leaves no stub of a dead end  | [+A(99 m) -A(120 m)] A(100 m) [+S(99 m)]             | ''
            starts at a junction nearby   | A(100 m) [-A(50 m)] A(8 m) [A(50 m)] [+S(99 m)]      | 100,0>100,99
            """)
    void aFittedLink(String behaviour, String axiom, String expected) {
        assertEquals(expected, streets(STREET + "axiom " + axiom, 0), behaviour);
    }

    @Test
    void aLinkBendsToWhereItMayEnd() {
        assertEquals("0,0>87,-50", streets(
                "link S : access { gap = 30 m, bend = 40 deg, goal = y < -40 m } axiom S", 0));
    }

    @Test
    void aRoadThatChangesItsClassKeepsItsPast() {
        City city = Sketch.grow("axiom C; widen: C when year == 3 -> A(1 m)", "", 5);
        assertEquals(List.of("l0 access 0..3 axiom", "l0.1 arterial 3..2147483647 widen"),
                city.getLinks().stream().map(link -> link.getId() + " " + link.getRoadClass() + " " + link.getYear()
                        + ".." + link.getRemoved() + " " + link.getOrigin().getRule()).toList());
    }
}
