package org.machinami.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.machinami.model.city.City;

/**
 * Model objects as plain values, which can be compared, and made into objects of another city. A reference to what
 * lies elsewhere is kept as its id.
 *
 * <p>An object is an array: its class, and then each feature that is set with its value. A list is an array too. Arrays
 * of numbers are shared with the model, as {@link EcoreUtil#copy} shares them.
 */
@NonNullByDefault({})
final class Frozen {
    private final Map<String, EObject> byId = new HashMap<>();
    private final List<Runnable> references = new ArrayList<>();

    /** Null if the feature is not set. */
    static Object value(EObject owner, EStructuralFeature feature) {
        if (!owner.eIsSet(feature)) {
            return null;
        }
        Object value = owner.eGet(feature);
        return feature.isMany() ? ((List<?>) value).stream().map(each -> single(feature, each)).toArray()
                : single(feature, value);
    }

    private static Object single(EStructuralFeature feature, Object value) {
        if (feature instanceof EReference reference) {
            return reference.isContainment() ? object((EObject) value) : EcoreUtil.getID((EObject) value);
        }
        return value;
    }

    static Object object(EObject object) {
        List<Object> values = new ArrayList<>(List.of(object.eClass()));
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            Object value = feature.isDerived() ? null : value(object, feature);
            if (value != null) {
                Collections.addAll(values, feature, value);
            }
        }
        return values.toArray();
    }

    /** Its references stay open until {@link #resolve}. */
    EObject thaw(Object frozen) {
        Object[] values = (Object[]) frozen;
        EObject object = EcoreUtil.create((EClass) values[0]);
        for (int i = 1; i < values.length; i += 2) {
            set(object, (EStructuralFeature) values[i], values[i + 1]);
        }
        return object;
    }

    /** Replaces what a feature holds. */
    void restore(EObject owner, EStructuralFeature feature, Object frozen) {
        if (owner.eIsSet(feature)) {
            owner.eUnset(feature);
        }
        if (frozen != null) {
            set(owner, feature, frozen);
        }
    }

    private void set(EObject owner, EStructuralFeature feature, Object frozen) {
        if (!(feature instanceof EReference reference)) {
            put(owner, feature, frozen, value -> value);
        } else if (reference.isContainment()) {
            put(owner, feature, frozen, this::thaw);
        } else {
            references.add(() -> put(owner, feature, frozen, byId::get));
        }
    }

    /** A list is not searched for each value first, which would take quadratic time. */
    @SuppressWarnings("unchecked")
    private static void put(EObject owner, EStructuralFeature feature, Object frozen, UnaryOperator<Object> thawing) {
        if (feature.isMany()) {
            List<Object> values = Arrays.stream((Object[]) frozen).map(thawing).toList();
            ((InternalEList<Object>) owner.eGet(feature)).addAllUnique(values);
        } else {
            owner.eSet(feature, thawing.apply(frozen));
        }
    }

    /** Points the open references at what has their ids in a city. */
    void resolve(City city) {
        if (!references.isEmpty()) {
            city.eContents().forEach(each -> byId.put(EcoreUtil.getID(each), each));
            byId.remove(null);
            references.forEach(Runnable::run);
            references.clear();
        }
    }
}
