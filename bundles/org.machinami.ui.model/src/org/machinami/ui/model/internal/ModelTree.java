package org.machinami.ui.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.machinami.core.Buildings;
import org.machinami.dsl.ui.editor.Branches;
import org.machinami.edit.Places;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.Centre;
import org.machinami.model.city.City;
import org.machinami.model.city.Edit;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.model.city.Lot;
import org.machinami.model.city.Zone;
import org.machinami.ui.shared.CurrentCity;

/** What stands in a model's last year, as a tree. */
@NonNullByDefault({})
final class ModelTree {
    /** A longer list is parted, so that opening it stays quick. */
    private static final int PAGE = 200;

    private final TreeViewer viewer;
    private List<Folder> roots = List.of();
    private Set<String> faulty = Set.of();
    private boolean isFollowing;

    /** Compared by name, so that it stays open when the model changes. */
    private record Folder(String name, int count, List<?> children) {
        static Folder of(String name, List<?> all) {
            return new Folder(name, all.size(), all.size() <= PAGE ? all
                    : IntStream.range(0, (all.size() + PAGE - 1) / PAGE)
                    .mapToObj(page -> of(name + " from " + (page * PAGE + 1),
                    all.subList(page * PAGE, Math.min(all.size(), (page + 1) * PAGE)))).toList());
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Folder folder && folder.name.equals(name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    ModelTree(Composite parent) {
        viewer = new TreeViewer(parent, SWT.MULTI);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Branches(node -> {
            if (node instanceof Folder folder) {
                return folder.children();
            }
            return node == this ? roots : List.of();
        }));
        viewer.setLabelProvider(Branches.labels(this::label));
        viewer.setInput(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(viewer.getControl());
        viewer.addSelectionChangedListener(event -> {
            // GTK moves the selection by itself when a row goes.
            if (!isFollowing && viewer.getControl().isFocusControl()) {
                CurrentCity.select(event.getStructuredSelection().getFirstElement() instanceof Element element
                        ? Optional.of(element) : Optional.empty());
            }
        });
    }

    Control control() {
        return viewer.getControl();
    }

    void show(City city) {
        int year = city.getLastYear();
        roots = List.of(Folder.of("Edits", city.getEdits()), Folder.of("Centres", city.getCentres()),
                Folder.of("Zones", city.getZones()),
                        Folder.of("Links of roads", History.standing(city.getLinks(), year)),
                        Folder.of("Blocks", History.standing(city.getBlocks(), year)),
                                Folder.of("Lots", History.standing(city.getLots(), year)),
                                        Folder.of("Buildings", History.standing(city.getBuildings(), year)));
        isFollowing = true;
        viewer.refresh();
        viewer.expandToLevel(roots.get(0), 1);
        isFollowing = false;
    }

    void markFaulty(Set<String> ids) {
        faulty = ids;
        isFollowing = true;
        viewer.refresh();
        isFollowing = false;
    }

    void follow(Optional<Element> selected) {
        if (!viewer.getControl().isFocusControl() || selected.filter(element -> !viewer.getStructuredSelection()
                .toList().contains(element)).isPresent()) {
            isFollowing = true;
            viewer.setSelection(new TreeSelection(selected.stream()
                    .flatMap(element -> roots.stream()
                    .flatMap(root -> paths(new TreePath(new Object[] {root}), element))).toArray(TreePath[]::new)),
                    true);
            isFollowing = false;
        }
    }

    private static Stream<TreePath> paths(TreePath from, Element wanted) {
        return from.getLastSegment() instanceof Folder folder ? folder.children().stream()
                .filter(child -> child == wanted || child instanceof Folder)
                .flatMap(child -> paths(from.createChildPath(child), wanted)) : Stream.of(from);
    }

    /** Their places in the model's list. */
    List<Integer> selectedEdits() {
        return Arrays.stream(viewer.getStructuredSelection().toArray()).filter(Edit.class::isInstance)
                .map(edit -> ((City) ((Edit) edit).eContainer()).getEdits().indexOf(edit)).sorted().toList();
    }

    private StyledString label(Object node) {
        if (node instanceof Element element) {
            String about;
            if (element instanceof Link link) {
                about = link.getRoadClass() + ", " + Math.round(Places.line(link).length()) + " m";
            } else if (element instanceof Building building) {
                about = building.getType() + ", " + Buildings.floors(building) + " floors";
            } else {
                String kind = element instanceof Lot lot ? lot.getKind() + ", " : "";
                about = kind + Math.round(Places.outline(element).area()) + " m2";
            }
            return new StyledString((faulty.contains(element.getId()) ? "\u26a0 " : "") + element.getId())
                    .append("  " + about, StyledString.QUALIFIER_STYLER);
        } else if (node instanceof Edit edit) {
            return new StyledString(edit.isPinned() ? "pinned  " : "", StyledString.COUNTER_STYLER)
                    .append(edit.getLine().replaceFirst("^pin ", ""));
        } else if (node instanceof Folder folder) {
            return new StyledString(folder.name()).append("  " + folder.count(), StyledString.COUNTER_STYLER);
        }
        return new StyledString(node instanceof Centre centre ? Math.round(centre.getX()) + " m, "
                + Math.round(centre.getY()) + " m" : ((Zone) node).getKind().getLiteral());
    }
}
