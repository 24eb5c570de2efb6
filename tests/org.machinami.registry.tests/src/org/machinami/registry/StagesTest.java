package org.machinami.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.model.city.CityPackage;

class StagesTest {
    private static DeclaredStage stage(String id, String reads, String writes, String before) {
        return new DeclaredStage(id, "org.example", List.of(reads.split(" ")), List.of(writes.split(" ")), before, id,
                "");
    }

    private static List<DeclaredStage> with(DeclaredStage... more) {
        return Stream.concat(Stages.all().stream().filter(DeclaredStage::isAmongFirstSix), Stream.of(more)).toList();
    }

    @Test
    void aStageComesAsLateAsItMayAndAfterWhatItReads() {
        List<DeclaredStage> stages = with(stage("addresses", "a:name", "a:number", ""),
                stage("names", "roads", "a:name", ""), stage("soil", "terrain", "a:soil", "roads"));
        assertEquals("terrain soil roads streets districts buildings traffic names addresses",
                Stages.ordered(stages).stream().map(DeclaredStage::id).collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource({"m, roads, a:b, '', needs a name", "seed, roads, a:b, '', needs a name",
        "own, road, a:b, '', names 'road'", "own, roads, name, '', names 'name'",
        "own, roads, a:b, terrain, cannot come before", "own, roads, a:b, district, did you mean 'districts'",
        "own, buildings, a:b, districts, comes before the stage that writes that",
        "own, roads, a:b, own, before itself"})
    void aFaultyStageIsNamedWithItsFault(String id, String reads, String writes, String before, String fault) {
        DeclaredStage stage = stage(id, reads, writes, before);
        String objection = Stages.objection(stage, with(stage)).orElseThrow();
        assertTrue(objection.contains(fault), objection);
    }

    /** The workbench would lose a feature that belongs to no part whenever it skips the stage that sets it. */
    @Test
    void everyFeatureOfACityBelongsToAPartOrToTheRun() {
        Set<String> unowned = CityPackage.Literals.CITY.getEAllStructuralFeatures().stream()
                .filter(feature -> Arrays.stream(CityPart.values())
                .noneMatch(part -> part.features().contains(feature)))
                .map(EStructuralFeature::getName).collect(Collectors.toSet());
        assertEquals(Set.of("formatVersion", "name", "seed", "origins", "edits", "attachments"), unowned);
    }
}
