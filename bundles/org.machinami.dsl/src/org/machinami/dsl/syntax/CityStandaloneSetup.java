package org.machinami.dsl.syntax;

/** Runtime set-up. The generator would write this file if it were missing. */
public class CityStandaloneSetup extends CityStandaloneSetupGenerated {
}
