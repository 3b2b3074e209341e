using System.Numerics;
using UnitsNet.Units;

namespace Flexure;

/// <summary>US customary units written after a number: <c>12.ft</c>, <c>5.kip</c>, <c>29_000.ksi</c>.</summary>
public static class UsLiterals
{
    // Where UnitsNet rounds a conversion factor, the literal converts to SI itself.
    extension<T>(T value) where T : INumberBase<T>
    {
        /// <summary>A length in feet.</summary>
        public Length ft => new(Require.Literal(value, "ft"), LengthUnit.Foot);

        /// <summary>A length in inches.</summary>
        public Length inch => new(Require.Literal(value, "inch"), LengthUnit.Inch);

        /// <summary>An area in square feet.</summary>
        public Area ft2 => new(Require.Literal(value, "ft2"), AreaUnit.SquareFoot);

        /// <summary>An area in square inches.</summary>
        public Area in2 => new(Require.Literal(value, "in2"), AreaUnit.SquareInch);

        /// <summary>A volume or section modulus in cubic inches.</summary>
        public Volume in3 => new(Require.Literal(value, "in3") * Math.Pow(UsCustomary.Inch, 3), VolumeUnit.CubicMeter);

        /// <summary>A second moment of area in in⁴.</summary>
        public AreaMomentOfInertia in4 => new(Require.Literal(value, "in4"), AreaMomentOfInertiaUnit.InchToTheFourth);

        /// <summary>A force in pounds.</summary>
        public Force lbf => new(Require.Literal(value, "lbf"), ForceUnit.PoundForce);

        /// <summary>A force in kips of 1000 pounds.</summary>
        public Force kip => new(Require.Literal(value, "kip"), ForceUnit.KilopoundForce);

        /// <summary>A moment or torque in lbf·in.</summary>
        public Torque lbfin => new(Require.Literal(value, "lbfin"), TorqueUnit.PoundForceInch);

        /// <summary>A moment or torque in lbf·ft.</summary>
        public Torque lbfft => new(Require.Literal(value, "lbfft"), TorqueUnit.PoundForceFoot);

        /// <summary>A moment or torque in kip·in.</summary>
        public Torque kipin => new(Require.Literal(value, "kipin"), TorqueUnit.KilopoundForceInch);

        /// <summary>A moment or torque in kip·ft.</summary>
        public Torque kipft => new(Require.Literal(value, "kipft"), TorqueUnit.KilopoundForceFoot);

        /// <summary>A distributed load or spring stiffness in lbf/in.</summary>
        public ForcePerLength lbf_per_in => Typed.LineLoad(Require.Literal(value, "lbf_per_in") * UsCustomary.PoundForce / UsCustomary.Inch);

        /// <summary>A distributed load or spring stiffness in lbf/ft.</summary>
        public ForcePerLength lbf_per_ft => Typed.LineLoad(Require.Literal(value, "lbf_per_ft") * UsCustomary.PoundForce / UsCustomary.Foot);

        /// <summary>A distributed load or spring stiffness in kip/in.</summary>
        public ForcePerLength kip_per_in => Typed.LineLoad(Require.Literal(value, "kip_per_in") * UsCustomary.Kip / UsCustomary.Inch);

        /// <summary>A distributed load or spring stiffness in kip/ft.</summary>
        public ForcePerLength kip_per_ft => Typed.LineLoad(Require.Literal(value, "kip_per_ft") * UsCustomary.Kip / UsCustomary.Foot);

        /// <summary>A rotational stiffness in kip·ft per radian.</summary>
        public RotationalStiffness kipft_per_rad => new(Require.Literal(value, "kipft_per_rad") * UsCustomary.Kip * UsCustomary.Foot, RotationalStiffnessUnit.NewtonMeterPerRadian);

        /// <summary>A flexural rigidity EI in kip·in².</summary>
        public FlexuralRigidity kipin2 => new(Require.Literal(value, "kipin2") * UsCustomary.Kip * UsCustomary.Inch * UsCustomary.Inch);

        /// <summary>A flexural rigidity EI in kip·ft².</summary>
        public FlexuralRigidity kipft2 => new(Require.Literal(value, "kipft2") * UsCustomary.Kip * UsCustomary.Foot * UsCustomary.Foot);

        /// <summary>A pressure in pounds per square foot.</summary>
        public Pressure psf => new(Require.Literal(value, "psf"), PressureUnit.PoundForcePerSquareFoot);

        /// <summary>A stress, pressure or modulus in pounds per square inch.</summary>
        public Pressure psi => new(Require.Literal(value, "psi"), PressureUnit.PoundForcePerSquareInch);

        /// <summary>A stress or modulus in kips per square inch.</summary>
        public Pressure ksi => new(Require.Literal(value, "ksi"), PressureUnit.KilopoundForcePerSquareInch);

        /// <summary>A unit weight in pounds per cubic foot.</summary>
        public SpecificWeight pcf => new(Require.Literal(value, "pcf"), SpecificWeightUnit.PoundForcePerCubicFoot);

        /// <summary>A mass in pounds; for a weight use <c>lbf</c>.</summary>
        public Mass lb => new(Require.Literal(value, "lb"), MassUnit.Pound);

        /// <summary>A velocity in in/s.</summary>
        public Speed in_per_s => new(Require.Literal(value, "in_per_s"), SpeedUnit.InchPerSecond);

        /// <summary>A power in horsepower of 550 ft·lbf/s.</summary>
        public Power hp => Power.FromWatts(Require.Literal(value, "hp") * UsCustomary.Horsepower);
    }
}
