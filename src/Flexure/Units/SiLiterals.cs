using System.Numerics;
using UnitsNet.Units;

namespace Flexure;

/// <summary>SI units written after a number: <c>6.m</c>, <c>2.5.kN</c>, <c>3e8.mm4</c>.</summary>
public static class SiLiterals
{
    extension<T>(T value) where T : INumberBase<T>
    {
        /// <summary>A length in metres.</summary>
        public Length m => new(Require.Literal(value, "m"), LengthUnit.Meter);

        /// <summary>A length in centimetres.</summary>
        public Length cm => new(Require.Literal(value, "cm"), LengthUnit.Centimeter);

        /// <summary>A length in millimetres.</summary>
        public Length mm => new(Require.Literal(value, "mm"), LengthUnit.Millimeter);

        /// <summary>An area in square metres.</summary>
        public Area m2 => new(Require.Literal(value, "m2"), AreaUnit.SquareMeter);

        /// <summary>An area in square centimetres.</summary>
        public Area cm2 => new(Require.Literal(value, "cm2"), AreaUnit.SquareCentimeter);

        /// <summary>An area in square millimetres.</summary>
        public Area mm2 => new(Require.Literal(value, "mm2"), AreaUnit.SquareMillimeter);

        /// <summary>A volume or section modulus in cubic metres.</summary>
        public Volume m3 => new(Require.Literal(value, "m3"), VolumeUnit.CubicMeter);

        /// <summary>A volume or section modulus in cubic centimetres.</summary>
        public Volume cm3 => new(Require.Literal(value, "cm3"), VolumeUnit.CubicCentimeter);

        /// <summary>A volume or section modulus in cubic millimetres.</summary>
        public Volume mm3 => new(Require.Literal(value, "mm3"), VolumeUnit.CubicMillimeter);

        /// <summary>A volume in litres.</summary>
        public Volume litre => new(Require.Literal(value, "litre"), VolumeUnit.Liter);

        /// <summary>A second moment of area in m⁴.</summary>
        public AreaMomentOfInertia m4 => new(Require.Literal(value, "m4"), AreaMomentOfInertiaUnit.MeterToTheFourth);

        /// <summary>A second moment of area in cm⁴.</summary>
        public AreaMomentOfInertia cm4 => new(Require.Literal(value, "cm4"), AreaMomentOfInertiaUnit.CentimeterToTheFourth);

        /// <summary>A second moment of area in mm⁴.</summary>
        public AreaMomentOfInertia mm4 => new(Require.Literal(value, "mm4"), AreaMomentOfInertiaUnit.MillimeterToTheFourth);

        /// <summary>A force in newtons.</summary>
        public Force N => new(Require.Literal(value, "N"), ForceUnit.Newton);

        /// <summary>A force in kilonewtons.</summary>
        public Force kN => new(Require.Literal(value, "kN"), ForceUnit.Kilonewton);

        /// <summary>A force in meganewtons.</summary>
        public Force MN => new(Require.Literal(value, "MN"), ForceUnit.Meganewton);

        /// <summary>A moment or torque in N·mm.</summary>
        public Torque Nmm => new(Require.Literal(value, "Nmm"), TorqueUnit.NewtonMillimeter);

        /// <summary>A moment or torque in N·m.</summary>
        public Torque Nm => new(Require.Literal(value, "Nm"), TorqueUnit.NewtonMeter);

        /// <summary>A moment or torque in kN·m.</summary>
        public Torque kNm => new(Require.Literal(value, "kNm"), TorqueUnit.KilonewtonMeter);

        /// <summary>A distributed load or spring stiffness in N/m.</summary>
        public ForcePerLength N_per_m => new(Require.Literal(value, "N_per_m"), ForcePerLengthUnit.NewtonPerMeter);

        /// <summary>A distributed load or spring stiffness in N/mm.</summary>
        public ForcePerLength N_per_mm => new(Require.Literal(value, "N_per_mm"), ForcePerLengthUnit.NewtonPerMillimeter);

        /// <summary>A distributed load or spring stiffness in kN/m.</summary>
        public ForcePerLength kN_per_m => new(Require.Literal(value, "kN_per_m"), ForcePerLengthUnit.KilonewtonPerMeter);

        /// <summary>A spring stiffness in kN/mm.</summary>
        public ForcePerLength kN_per_mm => new(Require.Literal(value, "kN_per_mm"), ForcePerLengthUnit.KilonewtonPerMillimeter);

        /// <summary>A rotational stiffness in N·m per radian.</summary>
        public RotationalStiffness Nm_per_rad => new(Require.Literal(value, "Nm_per_rad"), RotationalStiffnessUnit.NewtonMeterPerRadian);

        /// <summary>A rotational stiffness in kN·m per radian.</summary>
        public RotationalStiffness kNm_per_rad => new(Require.Literal(value, "kNm_per_rad"), RotationalStiffnessUnit.KilonewtonMeterPerRadian);

        /// <summary>A flexural rigidity EI in N·mm².</summary>
        public FlexuralRigidity Nmm2 => new(Require.Literal(value, "Nmm2") * 1e-6);

        /// <summary>A flexural rigidity EI in N·m².</summary>
        public FlexuralRigidity Nm2 => new(Require.Literal(value, "Nm2"));

        /// <summary>A flexural rigidity EI in kN·m².</summary>
        public FlexuralRigidity kNm2 => new(Require.Literal(value, "kNm2") * 1e3);

        /// <summary>A stress, pressure or modulus in pascals (N/m²).</summary>
        public Pressure Pa => new(Require.Literal(value, "Pa"), PressureUnit.Pascal);

        /// <summary>A stress or pressure in kilopascals (kN/m²).</summary>
        public Pressure kPa => new(Require.Literal(value, "kPa"), PressureUnit.Kilopascal);

        /// <summary>A stress, pressure or modulus in megapascals (N/mm²).</summary>
        public Pressure MPa => new(Require.Literal(value, "MPa"), PressureUnit.Megapascal);

        /// <summary>A modulus in gigapascals (kN/mm²).</summary>
        public Pressure GPa => new(Require.Literal(value, "GPa"), PressureUnit.Gigapascal);

        /// <summary>A unit weight in kN/m³.</summary>
        public SpecificWeight kN_per_m3 => new(Require.Literal(value, "kN_per_m3"), SpecificWeightUnit.KilonewtonPerCubicMeter);

        /// <summary>An angle in degrees.</summary>
        public Angle deg => new(Require.Literal(value, "deg"), AngleUnit.Degree);

        /// <summary>An angle in radians.</summary>
        public Angle rad => new(Require.Literal(value, "rad"), AngleUnit.Radian);

        /// <summary>A mass in kilograms.</summary>
        public Mass kg => new(Require.Literal(value, "kg"), MassUnit.Kilogram);

        /// <summary>A mass in tonnes of 1000 kg.</summary>
        public Mass tonne => new(Require.Literal(value, "tonne"), MassUnit.Tonne);

        /// <summary>A mass per length in kg/m.</summary>
        public LinearDensity kg_per_m => new(Require.Literal(value, "kg_per_m"), LinearDensityUnit.KilogramPerMeter);

        /// <summary>A density in kg/m³.</summary>
        public Density kg_per_m3 => new(Require.Literal(value, "kg_per_m3"), DensityUnit.KilogramPerCubicMeter);

        /// <summary>A mass moment of inertia in kg·m².</summary>
        public MassMomentOfInertia kgm2 => new(Require.Literal(value, "kgm2"), MassMomentOfInertiaUnit.KilogramSquareMeter);

        /// <summary>A time in seconds.</summary>
        public Duration s => new(Require.Literal(value, "s"), DurationUnit.Second);

        /// <summary>A time in milliseconds.</summary>
        public Duration ms => new(Require.Literal(value, "ms"), DurationUnit.Millisecond);

        /// <summary>A frequency in cycles per second.</summary>
        public Frequency Hz => new(Require.Literal(value, "Hz"), FrequencyUnit.Hertz);

        /// <summary>A circular frequency or shaft speed in radians per second.</summary>
        public RotationalSpeed rad_per_s => new(Require.Literal(value, "rad_per_s"), RotationalSpeedUnit.RadianPerSecond);

        /// <summary>A shaft speed in revolutions per minute.</summary>
        public RotationalSpeed rpm => new(Require.Literal(value, "rpm"), RotationalSpeedUnit.RevolutionPerMinute);

        /// <summary>A velocity in m/s.</summary>
        public Speed m_per_s => new(Require.Literal(value, "m_per_s"), SpeedUnit.MeterPerSecond);

        /// <summary>A velocity in mm/s.</summary>
        public Speed mm_per_s => new(Require.Literal(value, "mm_per_s"), SpeedUnit.MillimeterPerSecond);

        /// <summary>An acceleration in m/s².</summary>
        public Acceleration m_per_s2 => new(Require.Literal(value, "m_per_s2"), AccelerationUnit.MeterPerSecondSquared);

        /// <summary>An energy in joules (N·m).</summary>
        public Energy J => new(Require.Literal(value, "J"), EnergyUnit.Joule);

        /// <summary>An energy in kilojoules (kN·m).</summary>
        public Energy kJ => new(Require.Literal(value, "kJ"), EnergyUnit.Kilojoule);

        /// <summary>A power in watts.</summary>
        public Power W => Power.FromWatts(Require.Literal(value, "W"));

        /// <summary>A power in kilowatts.</summary>
        public Power kW => Power.FromKilowatts(Require.Literal(value, "kW"));
    }
}
