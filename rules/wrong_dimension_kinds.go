package rules

import (
	"slices"

	"github.com/silint/silint/lint/quantity"
	"github.com/silint/silint/lint/unit"
)

// A quantityKind is what some names in the language files stand for.
type quantityKind struct {
	dimension unit.Dimension
	symbol    string     // if not the coherent unit
	also      dimensions // in which working writers give it, or other things of its name
	inLabel   dimensions // and those under a label, which often names a subject: "Power: 5 V"
	only      dimensions // in place of those two, for a loose name: all that is wrong
	strictly  dimensions // what the strict profile adds to that
}

type dimensions = []unit.Dimension

func (k quantityKind) refuses(d unit.Dimension, by quantity.NamedBy, isStrict bool) bool {
	if k.only != nil {
		return slices.Contains(k.only, d) || isStrict && slices.Contains(k.strictly, d)
	}
	return !slices.Contains(k.also, d) && (by != quantity.ByLabel || !slices.Contains(k.inLabel, d))
}

const (
	volumeFlow   = unit.Volume - unit.Time
	angularSpeed = unit.Angle - unit.Time
	wavenumber   = -unit.Length
	powerRamp    = unit.Power - unit.Time
	currentRamp  = unit.Current - unit.Time
)

// quantityKinds has the keys of [meaning.quantities] in the language files.
var quantityKinds = map[string]quantityKind{
	"other": {},

	"voltage":     {dimension: unit.Voltage, inLabel: dimensions{unit.Time}},
	"tension":     {dimension: unit.Voltage, also: dimensions{unit.Force, unit.Pressure, unit.Mass, unit.Force - unit.Length}}, // one word in most languages
	"current":     {dimension: unit.Current, also: dimensions{unit.Speed, volumeFlow, unit.Length, unit.Time, unit.Temperature, unit.Frequency, unit.Mass}},
	"resistance":  {dimension: unit.Resistance, also: dimensions{unit.Force, unit.Mass, unit.Temperature, unit.Pressure, unit.Length, unit.Energy, unit.Time}},
	"capacitance": {dimension: unit.Capacitance},
	"inductance":  {dimension: unit.Inductance},
	"power":       {dimension: unit.Power, also: dimensions{wavenumber}, inLabel: dimensions{unit.Voltage, unit.Current, unit.Charge, unit.Time}},
	"energy":      {dimension: unit.Energy, also: dimensions{unit.Temperature, wavenumber, unit.Frequency, unit.Mass}, inLabel: dimensions{unit.Time}},
	"charge":      {dimension: unit.Charge, only: dimensions{currentRamp}},

	"power use":     {dimension: unit.Power, only: dimensions{powerRamp, currentRamp}, strictly: dimensions{unit.Energy, unit.Charge}},
	"capacity":      {dimension: unit.Energy, only: dimensions{powerRamp, currentRamp}},
	"total energy":  {dimension: unit.Energy, only: dimensions{powerRamp, currentRamp, unit.Power, unit.Current}},
	"charging rate": {dimension: unit.Power, only: dimensions{powerRamp, currentRamp, unit.Energy, unit.Charge}},

	"frequency": {dimension: unit.Frequency, also: dimensions{unit.Time, angularSpeed, wavenumber, unit.Energy}, inLabel: dimensions{unit.Length}},
	"bandwidth": {dimension: unit.Frequency, only: dimensions{unit.Inductance}},
	"time":      {dimension: unit.Time, also: dimensions{unit.Length, unit.Angle}},
	"moment":    {dimension: unit.Time, only: dimensions{unit.Voltage, unit.Current, -unit.Resistance}},
	"mass":      {dimension: unit.Mass, also: dimensions{unit.Energy}},
	"weight":    {dimension: unit.Mass, also: dimensions{unit.Force}},
	"length":    {dimension: unit.Length, also: dimensions{unit.Time, unit.Angle, unit.Frequency, unit.Energy, unit.Voltage}},
	"size":      {dimension: unit.Length, also: dimensions{unit.Angle}},
	"area":      {dimension: unit.Area, also: dimensions{2 * unit.Angle}},
	"volume":    {dimension: unit.Volume, also: dimensions{unit.Mass}},
	"flow":      {dimension: volumeFlow, only: dimensions{unit.Volume, unit.Mass}},
	"density":   {dimension: unit.Mass - unit.Volume, only: dimensions{unit.Mass, unit.Volume}},

	"temperature":  {dimension: unit.Temperature, also: dimensions{unit.Angle, unit.Energy}, inLabel: dimensions{unit.Time}},
	"pressure":     {dimension: unit.Pressure, also: dimensions{unit.Voltage, unit.Length, unit.Mass, unit.Mass - unit.Area}},
	"force":        {dimension: unit.Force, also: dimensions{unit.Angle, unit.Mass, unit.Voltage, unit.Current, unit.FluxDensity}},
	"torque":       {dimension: unit.Energy, symbol: "N·m", also: dimensions{unit.Mass + unit.Length}},
	"speed":        {dimension: unit.Speed, also: dimensions{unit.Frequency, unit.Time, unit.Angle, angularSpeed}},
	"acceleration": {dimension: unit.Acceleration, also: dimensions{unit.Mass, unit.FluxDensity, angularSpeed - unit.Time}, inLabel: dimensions{unit.Time}},
}

// kindNames has what messages call the dimensions for which package unit has no name, or one that fits less well here.
var kindNames = map[unit.Dimension]string{unit.Energy: "energy", currentRamp: "rate of change of current"}
