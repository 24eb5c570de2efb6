package org.machinami.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.machinami.ui.tests.Workbench.await;
import static org.machinami.ui.tests.Workbench.page;
import static org.machinami.ui.tests.Workbench.push;
import static org.machinami.ui.tests.Workbench.visible;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;

/** A new user's way through the workbench, from a new project to a pinned edit. */
class JourneyTest {
    private static final Predicate<RGB> LIT = colour -> colour.red > 200 && colour.green < 50 && colour.blue > 130;

    private ITextEditor editor;
    private IDocument document;
    private IProject project;

    @Test
    void fromANewProjectToAPinnedEdit() throws Exception {
        Workbench.restore();
        newProject();
        completeAndRepairARule();
        Workbench.settle();
        moveASlider();
        Workbench.settle();
        traceARoad();
        stepThroughTheDerivation();
        renameAcrossFiles();
        Workbench.settle();
        editTheModel();
        Workbench.assertNothingLogged();
    }

    private static String caption() {
        return ((ViewPart) page().findView("org.machinami.ui.map.view")).getContentDescription();
    }

    private static void menu(String label) {
        Arrays.stream(page().getWorkbenchWindow().getShell().getMenuBar().getItems()).flatMap(top -> {
            top.getMenu().notifyListeners(SWT.Show, new Event());
            return Arrays.stream(top.getMenu().getItems());
        }).filter(item -> item.getText().replace("&", "").startsWith(label)).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    private void newProject() {
        Workbench.inDialog("Finish", () -> visible(Text.class).filter(text -> text.getText().startsWith("Harbour"))
                .findFirst().orElseThrow().setText("Port"));
        menu("New City Project");
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("Port");
        editor = (ITextEditor) page().getActiveEditor();
        document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        await(() -> caption().startsWith("Port, seed 1"));
    }

    private int problems(String file) {
        try {
            return project.getFile(file).findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length;
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    private void type(String after, String text) throws BadLocationException {
        int offset = document.get().indexOf(after) + after.length();
        document.replace(offset, 0, text);
        editor.selectAndReveal(offset + text.length(), 0);
    }

    private void completeAndRepairARule() throws Exception {
        String before = caption();
        type("min(f, l)", "\nbend:F when !inF");
        editor.getAction(ITextEditorActionConstants.CONTENT_ASSIST).run();
        Workbench.choose("inField");
        type("bend:F when !inField", "->A +(20 deg) F:9*brnching");
        await(() -> problems("port.city") == 1);
        editor.getAction(ITextEditorActionConstants.QUICK_ASSIST).run();
        Workbench.choose("Change to 'branching'");
        Workbench.command("org.machinami.dsl.ui.format");
        assertTrue(document.get().contains("\n  bend: F when !inField -> A +(20 deg) F : 9 * branching\n"),
                document.get());
        editor.selectAndReveal(document.get().indexOf("bend"), 0);
        await(() -> problems("port.city") == 0 && !caption().equals(before)
                && Workbench.pixels(Workbench.control("MapCanvas"), LIT) > 20);
    }

    private void moveASlider() {
        String before = caption();
        Label name = visible(Label.class).filter(label -> label.getText().strip().equals("branching")).findFirst()
                .orElseThrow();
        List<Control> row = List.of(name.getParent().getChildren());
        Workbench.slide((Scale) row.get(row.indexOf(name) + 1), 100);
        await(() -> !caption().equals(before));
        Spinner seed = visible(Spinner.class).findFirst().orElseThrow();
        seed.setSelection(2);
        seed.notifyListeners(SWT.Selection, new Event());
        await(() -> caption().startsWith("Port, seed 2"));
        push("Write Back");
        assertTrue(document.get().contains("city Port {\n  seed = 2\n"), document.get());
        assertTrue(document.get().contains("param branching = 0.028 in"), document.get());
    }

    /** The first place on a line across the map where a click selects a road. */
    private static Point findRoad(BooleanSupplier found) {
        Control map = Workbench.control("MapCanvas");
        Point place = new Point(map.getSize().x / 2 + 8, map.getSize().y * 3 / 5);
        await(() -> {
            place.x += 2;
            Workbench.click(map, place.x, place.y);
            return found.getAsBoolean();
        });
        return place;
    }

    private void traceARoad() throws CoreException {
        page().showView("org.machinami.ui.why");
        Supplier<Optional<TreeItem>> rule = () -> visible(Tree.class).flatMap(tree -> Arrays.stream(tree.getItems()))
                .filter(item -> item.getText(2).matches("(std.arterials|port.city):\\d+")
                        && item.getText(0).contains(", on "))
                .findFirst();
        findRoad(() -> rule.get().isPresent());
        Function<TreeItem, Point> source = item -> new Point(item.getBounds(2).x + 5, item.getBounds(2).y + 5);
        await(() -> rule.get().filter(item -> item.getParent().getItem(source.apply(item)) == item).isPresent());
        TreeItem line = rule.get().orElseThrow();
        String name = line.getText(0).replaceFirst(",.*", "");
        assertTrue(Arrays.stream(line.getItems()).anyMatch(rival -> rival.getText(0).equals("\u2713 " + name)
                && rival.getText(1).endsWith(" %")), line.getText(0) + Arrays.toString(line.getItems()));
        assertEquals("axiom", line.getParent().getItem(line.getParent().getItemCount() - 1).getText(0));
        Workbench.click(line.getParent(), source.apply(line).x, source.apply(line).y);
        String selected = ((ITextSelection) page().getActiveEditor().getSite().getSelectionProvider().getSelection())
                .getText();
        assertEquals(name, selected.replaceFirst(":.*", ""), page().getActiveEditor().getTitle());
    }

    private static void stepThroughTheDerivation() throws CoreException {
        ViewPart view = (ViewPart) page().showView("org.machinami.ui.derivation");
        visible(Table.class).findFirst().orElseThrow().select(0);
        await(() -> visible(ToolBar.class).flatMap(bar -> Arrays.stream(bar.getItems()))
                .anyMatch(item -> item.getText().contains("Axiom")));
        push("Axiom");
        assertEquals("axiom", visible(Table.class).findFirst().orElseThrow().getItem(0).getText(1));
        push("Rewrite \u25b6");
        assertTrue(view.getContentDescription().startsWith("Step 1: "), view.getContentDescription());
        visible(Scale.class).filter(scale -> scale.getSelection() == 1)
                .forEach(scale -> Workbench.slide(scale, scale.getMaximum()));
    }

    private void renameAcrossFiles() throws Exception {
        IFile variant = project.getFile("variant.city");
        variant.create("import \"port.city\"\noverride branching = 0.1\n".getBytes(StandardCharsets.UTF_8),
                IResource.NONE, null);
        page().activate(editor);
        type("param branchi", "e");
        await(() -> problems("variant.city") > 0);
        document.replace(document.get().indexOf("branchieng"), "branchieng".length(), "branching");
        await(() -> problems("variant.city") == 0);
        editor.selectAndReveal(document.get().indexOf("branching"), 0);
        Workbench.inDialog("OK", () -> visible(Text.class).filter(text -> text.getText().equals("branching"))
                .findFirst().orElseThrow().setText("forking"));
        Workbench.command("org.machinami.dsl.ui.rename");
        page().saveAllEditors(false);
        assertTrue(variant.readString().contains("override forking = 0.1"));
    }

    private void editTheModel() throws Exception {
        Workbench.command("org.machinami.ui.run");
        await(() -> project.getFile("out/report.json").exists());
        Workbench.settle();
        IFile file = project.getFile("out/city.citymodel");
        IEditorPart model = IDE.openEditor(page(), file);
        String generated = caption();
        Point road = findRoad(() -> Workbench.property("kind").equals("road"));
        model.getEditorSite().getActionBars().getGlobalActionHandler(ActionFactory.DELETE.getId()).run();
        assertTrue(model.isDirty() && !caption().equals(generated));
        Workbench.command("org.eclipse.ui.edit.undo");
        assertTrue(!model.isDirty() && caption().equals(generated));
        push("Road");
        Control map = Workbench.control("MapCanvas");
        Workbench.click(map, road.x, road.y);
        Workbench.click(map, road.x + 25, road.y + 30);
        Workbench.press(map, SWT.CR);
        String edited = caption();
        assertNotEquals(generated, edited);
        page().saveEditor(model, false);
        page().closeEditor(model, false);
        IDE.openEditor(page(), file);
        assertEquals(edited, caption());
        push("Pin Edits");
        assertTrue(project.getFile("port.city").readString().contains("\n  pin road (") && page().getDirtyEditors()
                .length == 0, document.get());
        await(() -> ((ViewPart) page().findView("org.machinami.ui.parameters")).getContentDescription()
                .startsWith("On the map"));
        assertEquals(edited, caption());
    }
}
