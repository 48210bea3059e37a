package quantity

import "github.com/silint/silint/lint/unit"

// cues is a set of things that words say about a number near them.
type cues uint64

const (
	// What is being measured.
	cueTime cues = 1 << iota
	cueLength
	cueMass
	cueVolume
	cueTemperature
	cueVoltage
	cueCurrent
	cuePower
	cueCharge
	cueResistance
	cueConductance
	cueCapacitance
	cueInductance
	cueMagnetism
	cueFrequency
	cueEnergy
	cueForce
	cueTorque
	cuePressure
	cueAngle
	cueLevel
	cueData
	cueBytes
	cueMolarity
	cueDose
	cueLight
	cueColour
	cueSky
	cueRadiation
	cueViscosity
	cueNumberOf

	// Fields in which the same letters mean something else.
	cueCount
	cueNetwork
	cueHex
	cueOrbital
	cueIsotope
	cueCellRate
	cueCellCount
	cueMotor
	cueGravity
	cueCompass
	cueRack
	cueCPU
	cueStatus
	cueBiology
	cueClock
	cueCooking
	cueGeometry
	cueDatabase
	cuePort
	cueSampling
	cueFastener
	cueGerman
	cueRomance
	cueOtherScript
	cueUnspaced

	// What a word just before a number makes of it.
	cueLabel
	cueMeasure
	cueApproximate
	cueDuration
	cueDeterminer
	cueSetting

	cueElectric = cueVoltage | cueCurrent | cuePower
	cueTopics   = cueCount - 1
)

// topicOf returns the words that speak for a dimension.
func topicOf(d unit.Dimension) cues {
	switch d {
	case unit.Time:
		return cueTime
	case unit.Length, unit.Area:
		return cueLength
	case unit.Mass:
		return cueMass
	case unit.Volume:
		return cueVolume
	case unit.Temperature:
		return cueTemperature
	case unit.Voltage:
		return cueVoltage
	case unit.Current, unit.Charge:
		return cueCurrent
	case unit.Power:
		return cuePower
	case unit.Resistance:
		return cueResistance
	case -unit.Resistance:
		return cueConductance
	case unit.Capacitance:
		return cueCapacitance
	case unit.Inductance:
		return cueInductance
	case unit.FluxDensity:
		return cueMagnetism
	case unit.Frequency:
		return cueFrequency
	case unit.Energy:
		return cueEnergy | cueTorque
	case unit.Force, unit.Force + unit.Time:
		return cueForce
	case unit.Pressure:
		return cuePressure
	case unit.Angle:
		return cueAngle
	case unit.Level:
		return cueLevel
	case unit.Information, unit.Information - unit.Time:
		return cueData
	case unit.Concentration:
		return cueMolarity
	case unit.Amount - unit.Time:
		return cueDose
	}
	return 0
}
