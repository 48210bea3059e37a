// Package cue names what ordinary words say about a number near them: "timeout" that it is a time, "Figure" that it is a label.
// The words are in the files of package language, whose English one explains each cue. Only those that Go code reads are declared here.
package cue

import "github.com/silint/silint/lint/unit"

// What is being measured.
var (
	Time         = Named("time")
	Length       = Named("length")
	Mass         = Named("mass")
	Volume       = Named("volume")
	Temperature  = Named("temperature")
	Voltage      = Named("voltage")
	Current      = Named("current")
	Power        = Named("power")
	Charge       = Named("charge")
	Resistance   = Named("resistance")
	Conductance  = Named("conductance")
	Capacitance  = Named("capacitance")
	Inductance   = Named("inductance")
	Magnetism    = Named("magnetism")
	Frequency    = Named("frequency")
	Energy       = Named("energy")
	Force        = Named("force")
	Torque       = Named("torque")
	Pressure     = Named("pressure")
	Angle        = Named("angle")
	Level        = Named("level")
	Data         = Named("data")
	Bytes        = Named("bytes")
	Molarity     = Named("molarity")
	Dose         = Named("dose")
	Light        = Named("light")
	Colour       = Named("colour")
	Sky          = Named("sky")
	Radiation    = Named("radiation")
	Viscosity    = Named("viscosity")
	NumberOf     = Named("number-of")
	Cooking      = Named("cooking")
	Biology      = Named("biology")
	Network      = Named("network")
	Compass      = Named("compass")
	PulseWidth   = Named("pulse-width")
	CrossSection = Named("cross-section")
)

// What a word makes of the number that it leads up to or follows.
var (
	Common       = Named("common")
	Conjunction  = Named("conjunction")
	Article      = Named("article")
	Determiner   = Named("determiner")
	Measure      = Named("measure")
	Approximate  = Named("approximate")
	Duration     = Named("duration")
	RelativeTime = Named("relative-time")
	At           = Named("at")
	Label        = Named("label")
	Provision    = Named("provision")
	Modifier     = Named("modifier")
	Extent       = Named("extent")
)

// Signs that the exact text matters.
var (
	Setting     = Named("setting")
	Value       = Named("value")
	Processor   = Named("processor")
	Default     = Named("default")
	Example     = Named("example")
	Format      = Named("format")
	Spelling    = Named("spelling")
	Typing      = Named("typing")
	Choosing    = Named("choosing")
	Control     = Named("control")
	Interface   = Named("interface")
	PrintedWork = Named("printed-work")
)

var (
	// Loose marks a word with so many other uses that it proves nothing.
	Loose = Named("loose")
	// Money is also said by a currency sign.
	Money = Named("money")
	// OtherScript is said by a word in Greek or Cyrillic letters.
	OtherScript = Named("other-script")

	// Topics holds the cues that say what is being measured.
	Topics = Of(Time, Length, Mass, Volume, Temperature, Voltage, Current, Power, Charge, Resistance, Conductance, Capacitance,
		Inductance, Magnetism, Frequency, Energy, Force, Torque, Pressure, Angle, Level, Data, Bytes, Molarity, Dose, Light, Colour)
	// Electric is what a power supply gives.
	Electric = Of(Voltage, Current, Power)
)

// TopicOf returns the words that speak for a dimension.
func TopicOf(d unit.Dimension) Set {
	switch d {
	case unit.Time:
		return Time
	case unit.Length, unit.Area:
		return Length
	case unit.Mass:
		return Mass
	case unit.Volume:
		return Volume
	case unit.Temperature:
		return Temperature
	case unit.Voltage:
		return Voltage
	case unit.Current, unit.Charge:
		return Current
	case unit.Power:
		return Power
	case unit.Resistance:
		return Resistance
	case -unit.Resistance:
		return Conductance
	case unit.Capacitance:
		return Capacitance
	case unit.Inductance:
		return Inductance
	case unit.FluxDensity:
		return Magnetism
	case unit.Frequency:
		return Frequency
	case unit.Energy:
		return Of(Energy, Torque)
	case unit.Force, unit.Force + unit.Time:
		return Force
	case unit.Pressure:
		return Pressure
	case unit.Angle:
		return Angle
	case unit.Level:
		return Level
	case unit.Information, unit.Information - unit.Time:
		return Data
	case unit.Concentration:
		return Molarity
	case unit.Amount - unit.Time:
		return Dose
	}
	return Set{}
}
