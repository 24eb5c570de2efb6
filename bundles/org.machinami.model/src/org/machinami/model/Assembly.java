package org.machinami.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.model.city.Attachment;
import org.machinami.model.city.CityPackage;
import org.machinami.model.internal.Decimals;

/** Puts a model together from named parts and values, by its Ecore classes. A fault is thrown with its place. */
final class Assembly {
    private final Map<EClass, Layout> layouts = new HashMap<>();
    private final Map<String, EObject> byId = new HashMap<>();
    private final List<Forward> forwards = new ArrayList<>();
    private final List<Part> unfinished = new ArrayList<>();

    /** The features that a file may name, and those that it must. */
    private record Layout(Map<String, EStructuralFeature> named, List<EStructuralFeature> required) {
        static Layout of(EClass type) {
            List<EStructuralFeature> saved = type.getEAllStructuralFeatures().stream()
                    .filter(feature -> !feature.isTransient()).toList();
            return new Layout(saved.stream().collect(Collectors.toMap(EStructuralFeature::getName, feature -> feature)),
                    saved.stream().filter(EStructuralFeature::isRequired).toList());
        }
    }

    /** A reference to something further on. */
    private record Forward(Part part, EReference reference, String ids) {
    }

    /** An object that is being filled. */
    final class Part {
        private final EObject object;
        private final Layout layout;
        private final int line;
        private final int column;
        private @Nullable EStructuralFeature unusable;
        private boolean waits;

        Part(EClass type, int line, int column) {
            object = EcoreUtil.create(type);
            layout = layouts.computeIfAbsent(type, Layout::of);
            this.line = line;
            this.column = column;
        }

        EObject object() {
            return object;
        }

        EStructuralFeature feature(String name, int atLine, int atColumn) throws ModelFormatException {
            EStructuralFeature feature = layout.named().get(name);
            if (feature == null) {
                throw ModelFormatException.damaged("'" + name + "' is no part of a city model", atLine, atColumn);
            }
            return feature;
        }

        void set(EStructuralFeature feature, String text) throws ModelFormatException {
            if (feature instanceof EAttribute attribute) {
                Object value = value(attribute, text);
                put(attribute, value);
                if (attribute.isID()) {
                    byId.put(text, object);
                } else if (value instanceof Double number && !Double.isFinite(number)) {
                    unusable = attribute;
                }
            } else if (feature instanceof EReference reference && !reference.isContainment()) {
                if (refer(reference, text).isPresent()) {
                    waits = true;
                    forwards.add(new Forward(this, reference, text));
                }
            } else {
                throw illegal(feature);
            }
        }

        private Object value(EAttribute attribute, String text) throws ModelFormatException {
            try {
                return attribute.getEType() == EcorePackage.Literals.EDOUBLE
                        ? Double.valueOf(Decimals.parse(text, 0, text.length()))
                        : EcoreUtil.createFromString(attribute.getEAttributeType(), text);
            } catch (IllegalArgumentException e) {
                throw illegal(attribute);
            }
        }

        /** @return an id that nothing has yet; then none is set */
        private Optional<String> refer(EReference reference, String ids) throws ModelFormatException {
            List<EObject> targets = new ArrayList<>(1);
            for (StringTokenizer each = new StringTokenizer(ids); each.hasMoreTokens();) {
                String id = each.nextToken();
                EObject target = byId.get(id);
                if (target == null) {
                    return Optional.of(id);
                } else if (!reference.getEType().isInstance(target) || !reference.isMany() && each.hasMoreTokens()) {
                    throw illegal(reference);
                }
                targets.add(target);
            }
            targets.forEach(target -> put(reference, target));
            return Optional.empty();
        }

        /** A list is not searched for the value first, which would take quadratic time. */
        @SuppressWarnings("unchecked")
        void put(EStructuralFeature feature, Object value) {
            if (feature.isMany()) {
                ((InternalEList<Object>) object.eGet(feature)).addUnique(value);
            } else {
                object.eSet(feature, value);
            }
        }

        ModelFormatException illegal(EStructuralFeature feature) {
            return ModelFormatException.damaged("'" + feature.getName() + "' has a value that it cannot take", line,
                    column);
        }

        void end() throws ModelFormatException {
            if (waits) {
                unfinished.add(this);
            } else {
                checkComplete();
            }
        }

        private void checkComplete() throws ModelFormatException {
            EStructuralFeature lacking = unusable;
            for (EStructuralFeature feature : layout.required()) {
                Object value = object.eGet(feature);
                if (value == null || feature.isMany() && ((List<?>) value).size() < feature.getLowerBound()) {
                    lacking = feature;
                }
            }
            if (lacking == null && object instanceof Attachment note && !Attachments.isName(note.getName())) {
                lacking = CityPackage.Literals.ATTACHMENT__NAME;
            }
            if (lacking != null) {
                String id = EcoreUtil.getID(object);
                throw ModelFormatException.damaged(object.eClass().getName() + (id == null ? "" : " " + id)
                        + " has no usable '" + lacking.getName() + "'", line, column);
            }
        }
    }

    /** After the last part. */
    void finish() throws ModelFormatException {
        for (Forward forward : forwards) {
            Optional<String> unknown = forward.part().refer(forward.reference(), forward.ids());
            if (unknown.isPresent()) {
                throw ModelFormatException.damaged("nothing has the id '" + unknown.get() + "'", forward.part().line,
                        forward.part().column);
            }
        }
        for (Part part : unfinished) {
            part.checkComplete();
        }
    }
}
