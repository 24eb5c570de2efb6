package org.machinami.dsl.syntax.ide;

import org.eclipse.xtext.util.Modules2;
import org.machinami.dsl.syntax.CityRuntimeModule;
import org.machinami.dsl.syntax.CityStandaloneSetup;

import com.google.inject.Guice;
import com.google.inject.Injector;

/** One injector with the runtime and the editor bindings. */
public class CityIdeSetup extends CityStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new CityRuntimeModule(), new CityIdeModule()));
    }
}
