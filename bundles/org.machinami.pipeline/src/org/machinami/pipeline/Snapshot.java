package org.machinami.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.model.Attachments;
import org.machinami.model.city.Attachment;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.registry.CityPart;

/** One part of a city as a stage left it: a {@link CityPart}, or the attachments of some name. It never changes. */
final class Snapshot {
    /** Stands for the attachments of every name. */
    static final String ALL_ATTACHMENTS = "*:*";
    private static final String CITY_ITSELF = "";

    private final String part;
    /** For a part of the city: by feature, a value for each owner. */
    private final List<@Nullable Object[]> values = new ArrayList<>();
    /** For attachments: by the owner's id, the values by their names. */
    private final Map<String, Map<String, String>> attachments = new HashMap<>();

    Snapshot(City city, String part) {
        this.part = part;
        for (EStructuralFeature feature : features()) {
            List<? extends EObject> owners = owners(city, feature);
            @Nullable Object[] own = new @Nullable Object[owners.size()];
            for (int i = 0; i < own.length; i++) {
                own[i] = Frozen.value(owners.get(i), feature);
            }
            values.add(own);
        }
        if (features().isEmpty()) {
            note(CITY_ITSELF, city.getAttachments());
            elements(city).forEach(element -> note(element.getId(), Attachments.of(element)));
        }
    }

    private List<EStructuralFeature> features() {
        return CityPart.named(part).map(CityPart::features).orElse(List.of());
    }

    private static List<? extends EObject> owners(City city, EStructuralFeature feature) {
        EClass type = feature.getEContainingClass();
        return type.isInstance(city) ? List.of(city) : elements(city).filter(type::isInstance).toList();
    }

    static Stream<Element> elements(City city) {
        return city.eContents().stream().filter(Element.class::isInstance).map(Element.class::cast);
    }

    /** In their order. */
    static Set<String> attachmentNames(City city) {
        Stream<Attachment> ofElements = elements(city).flatMap(element -> Attachments.of(element).stream());
        return Stream.concat(city.getAttachments().stream(), ofElements).map(Attachment::getName)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private boolean includes(Attachment attachment) {
        return part.equals(ALL_ATTACHMENTS) || part.equals(attachment.getName());
    }

    private void note(String owner, List<Attachment> own) {
        own.stream().filter(this::includes).forEach(each -> attachments.computeIfAbsent(owner, id -> new HashMap<>())
                .put(each.getName(), each.getValue()));
    }

    /** Whether it holds no element and no terrain. */
    boolean isEmpty() {
        return values.stream().flatMap(Arrays::stream).noneMatch(Object[].class::isInstance);
    }

    boolean isLike(Snapshot other) {
        return Arrays.deepEquals(values.toArray(), other.values.toArray()) && attachments.equals(other.attachments);
    }

    /** Replaces that part of a city, which must have the elements that the part was attached to. */
    void restore(City city, Frozen thawing) {
        List<EStructuralFeature> features = features();
        for (int slot = 0; slot < features.size(); slot++) {
            List<? extends EObject> owners = owners(city, features.get(slot));
            for (int i = 0; i < owners.size(); i++) {
                thawing.restore(owners.get(i), features.get(slot), values.get(slot)[i]);
            }
        }
        if (features.isEmpty()) {
            city.getAttachments().removeIf(this::includes);
            attached(CITY_ITSELF).forEach((name, value) -> Attachments.put(city, name, value));
            elements(city).forEach(this::restoreAttachments);
        }
    }

    private void restoreAttachments(Element element) {
        if (!Attachments.of(element).isEmpty()) {
            element.getAttachments().removeIf(this::includes);
        }
        attached(element.getId()).forEach((name, value) -> Attachments.put(element, name, value));
    }

    private Map<String, String> attached(String owner) {
        return attachments.getOrDefault(owner, Map.of());
    }
}
