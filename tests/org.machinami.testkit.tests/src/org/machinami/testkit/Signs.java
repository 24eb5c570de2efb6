package org.machinami.testkit;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.model.Attachments;
import org.machinami.model.city.Link;

/** A stage of a plugin's own: it names each link. It may also do what it has not declared. */
public final class Signs implements Generator {
    private static final Parameter<String> WORD = Parameter.text("word", "Elm", "The name.");
    private static final Parameter<Boolean> WIDENS = Parameter.flag("widens", false, "Whether it changes the roads.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WORD, WIDENS);
    }

    @Override
    public void generate(GenerationContext context) {
        for (Link link : context.city().getLinks()) {
            context.progress(0);
            Attachments.put(link, "signs:name", context.get(WORD) + " " + link.getId());
            link.setWidth(link.getWidth() + (context.get(WIDENS) ? 1 : 0));
        }
    }
}
