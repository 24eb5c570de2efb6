package org.machinami.dsl.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ide.services.QuickFixes;

/** Offers the repairs for the faults on the caret's line. */
@NonNullByDefault({})
record RuleFixes(RuleEditor editor) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Analysis analysis = editor.analysis();
        int line = analysis.program().sources().root().at(context.getOffset(), 0).line();
        return analysis.diagnostics().stream().filter(fault -> fault.location().line() == line)
                .flatMap(fault -> QuickFixes.of(analysis, fault).stream())
                .map(fix -> new CompletionProposal(fix.change().text(), fix.change().offset(), fix.change().length(),
                fix.change().text().length(), null, fix.title(), null, null)).toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return RuleHover.isFault(annotation);
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return "There is no repair for this line.";
    }
}
