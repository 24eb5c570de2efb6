package org.machinami.dsl.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.Parameter;
import org.machinami.core.ValueType;
import org.machinami.dsl.syntax.ast.Expression;
import org.machinami.dsl.syntax.ast.PinDecl;
import org.machinami.dsl.syntax.ast.PropertyDecl;
import org.machinami.dsl.syntax.ast.TextExpr;
import org.machinami.edit.Change;
import org.machinami.edit.EditKind;
import org.machinami.geometry.Point;
import org.machinami.lsystem.engine.Expr;
import org.machinami.text.Spelling;

/** Checks the lines of a city that pin edits. Their numbers are written out, so that no parameter moves them. */
final class PinChecker {
    private final Sources sources;
    private final FormulaChecker formulas;

    PinChecker(Sources sources, FormulaChecker formulas) {
        this.sources = sources;
        this.formulas = formulas;
    }

    Change check(PinDecl pin) {
        List<String> known = Arrays.stream(EditKind.values()).map(EditKind::keyword).toList();
        if (!known.contains(pin.getName())) {
            throw sources.reject("unknown-name", sources.at(pin, "name"), "there is no edit '" + pin.getName() + "'; "
                    + Spelling.remedy(pin.getName(), known, ""));
        }
        EditKind kind = EditKind.values()[known.indexOf(pin.getName())];
        kind.objection(pin.getCorners().size()).ifPresent(objection -> {
            throw sources.reject("wrong-arguments", sources.at(pin, "name"), objection);
        });
        Map<String, Object> settings = new TreeMap<>();
        sources.byName(pin.getSettings(), PropertyDecl::getName)
                .forEach((name, written) -> settings.put(name, value(kind, written)));
        return new Change(kind, pin.getCorners().stream()
                .map(corner -> new Point(number(corner.getX(), ValueType.LENGTH),
                number(corner.getY(), ValueType.LENGTH))).toList(), settings, sources.at(pin, "name"));
    }

    private Object value(EditKind kind, PropertyDecl written) {
        EditKind.Setting setting = kind.setting(written.getName())
                .orElseThrow(() -> sources.reject("unknown-name", sources.at(written, "name"), "'" + kind.keyword()
                + "' has no setting '" + written.getName() + "'; " + Spelling.remedy(written.getName(), kind.settings()
                .stream().map(EditKind.Setting::name).toList(), "remove it")));
        Expression formula = written.getValue();
        Object value;
        if (setting.kind() != Parameter.Kind.TEXT) {
            value = number(formula, setting.range().unit().type());
        } else if (formula instanceof TextExpr text) {
            value = Sources.unquote(text.getValue());
        } else {
            value = NodeModelUtils.getTokenText(NodeModelUtils.getNode(formula));
        }
        setting.objection(value).ifPresent(objection -> {
            throw sources.reject("out-of-range", sources.at(formula), objection);
        });
        return value;
    }

    private double number(Expression formula, ValueType type) {
        Expr checked = formulas.check(formula, Scope.FILE, type);
        return Lints.constant(checked).filter(value -> Lints.isLiteral(formula))
                .orElseThrow(() -> sources.reject("wrong-type", sources.at(formula),
                "a pin takes plain numbers; write this one out"));
    }
}
