package org.machinami.model;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

import org.machinami.model.city.Attachment;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.CityPackage;
import org.machinami.model.city.Element;

/**
 * Texts that plugins note of a city and its elements. They are saved with the model, stay in it where the plugin is
 * missing, and those of elements become properties in GIS formats. A name is words joined by colons, such as
 * {@code streets:name}, so that it meets neither a built-in property nor another plugin's.
 */
public final class Attachments {
    private static final Pattern NAME = Pattern.compile("(?U)[\\w.]+(:[\\w.]+)+");

    private Attachments() {
    }

    public static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    public static Optional<String> get(Element element, String name) {
        return find(of(element), name);
    }

    public static Optional<String> get(City city, String name) {
        return find(city.getAttachments(), name);
    }

    /** @throws IllegalArgumentException if the name has no colon, or other signs than letters, digits and dots */
    public static void put(Element element, String name, String value) {
        put(element.getAttachments(), name, value);
    }

    public static void put(City city, String name, String value) {
        put(city.getAttachments(), name, value);
    }

    /** Unlike the element's own getter it makes no empty list, so any number of threads may ask. */
    public static List<Attachment> of(Element element) {
        return element.eIsSet(CityPackage.Literals.ELEMENT__ATTACHMENTS)
                ? Collections.unmodifiableList(element.getAttachments()) : List.of();
    }

    private static Optional<String> find(List<Attachment> attachments, String name) {
        return attachments.stream().filter(each -> each.getName().equals(name)).findFirst().map(Attachment::getValue);
    }

    /** They are kept in the order of their names, so that it does not matter which plugin came first. */
    private static void put(List<Attachment> attachments, String name, String value) {
        if (!isName(name)) {
            throw new IllegalArgumentException("'" + name + "' is no name such as 'streets:name'");
        }
        Attachment attachment = CityFactory.eINSTANCE.createAttachment();
        attachment.setName(name);
        attachment.setValue(Objects.requireNonNull(value));
        attachments.removeIf(each -> each.getName().equals(name));
        int earlier = (int) attachments.stream().filter(each -> each.getName().compareTo(name) < 0).count();
        attachments.add(earlier, attachment);
    }
}
