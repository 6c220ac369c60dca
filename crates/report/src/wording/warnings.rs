//! The methods' warnings in Chinese. The English is each warning's own message.

use pilewright_engine::findings::{Recalled, Warning};

use super::Term;

fn recalled(rule: Recalled) -> &'static str {
    match rule {
        Recalled::GroutedSizeFactors => "后注浆桩计入尺寸效应系数（JGJ 94 第 5.3.10 条，偏于安全）",
        Recalled::EndBearingDrag => "端承型桩的荷载计入下拉荷载（JGJ 94 第 5.4.3 条）",
        Recalled::HighwayGrouting => "以万志辉等的增强系数和增强范围作为 JTG 3363 第 6.3.4 条的取值",
        Recalled::EquivalentDepthStress => "Georgiadis 等效深度所对应的竖向有效应力取法（各程序不一）",
        Recalled::SeveralColumnTypes => {
            "多桩型复合地基承载力及各层压缩模量的组合方法（JGJ 79 第 7.9.6、7.9.8 条）"
        }
        Recalled::UpliftCriterion => {
            "取上拔量大于前一级 5 倍时的前一级荷载为抗拔极限承载力（JGJ 106 第 5.4.2 条）"
        }
        Recalled::LateralBends => "取 Δy/ΔH 曲线的两个拐点为水平临界荷载和极限荷载（JGJ 106 第 6.4 节）",
        Recalled::CellCriteria => "按抗压静载试验的标准判定自平衡试验上、下段桩的极限加载值",
        Recalled::LayeredM => "成层土在 2(d + 1) m 深度内 m 值的加权方法（JGJ 94 附录 C）",
        Recalled::HighwayBell => "按 JTG 3363 计算时不计扩底以上 2d 范围的侧阻力（偏于安全）",
    }
}

pub fn method(warning: &Warning) -> String {
    use Warning::*;
    match *warning {
        Recalled(rule) => format!("{}一项未经规范原文核实，签署前请核对", recalled(rule)),
        CompressionModulusAsYoungs => "未给出弹性模量或剪切模量的土层，以压缩模量代替弹性模量".into(),
        DiameterOutsideRange { diameter, low, high } => {
            format!("桩径 {diameter:.3} m 超出该方法的适用范围 {low}～{high} m")
        }
        FactorOutsideRange { key, value, low, high } => {
            format!("`{key}` = {value:.3} 超出建议范围 {low}～{high}")
        }
        InstallationNotCovered(installation) => format!("该方法的适用范围不包括{}", installation.words()[1]),
        NoGroutingFactor { key, soil } => format!("文献未给出{}的增强系数 `{key}`，按 1 计", soil.words()[1]),
        LayerFactorsUnused => {
            "未采用土层自带的 `beta_s` 和 `beta_p`；如需采用，请设 `factors = \"layers\"`".into()
        }
        NotGrouted => "该桩未设 `grouting`，结果为未压浆桩的承载力".into(),
        FeatureIgnored(key) => format!("该方法不考虑桩的 `{key}`"),
        BellNotCovered => {
            "文献仅涉及等直径桩；扩底端阻力全部计入且未计尺寸效应，扩底段及其上 2d 不计侧阻力".into()
        }
        OpenEndTakenAsSolid => "该方法仅涉及实心桩；敞口桩端按闭口计算".into(),
        NoEnlargedBase => "该桩无扩底，与该方法的试桩不同；桩端面积按水泥土截面计".into(),
        ShellOutsideRange { radius, low, high } => {
            format!(
                "水泥土半径 {radius:.3} m 超出 {low:.3}～{high:.3} m（1.175r～2r + 75 mm），芯桩与水泥土未必共同工作"
            )
        }
        RockSocket => "桩端位于岩层；所用公式适用于土层中的桩，而非嵌岩桩".into(),
        WeakLayerBelow { layer, distance } => {
            format!("桩端以下 {distance:.2} m 处的第 {layer} 层端阻力较低，请验算软弱下卧层")
        }
        SectionWeaker { strength, capacity } => {
            format!(
                "桩顶截面约在 {strength:.0} kN 时破坏，低于岩土极限承载力 {capacity:.0} kN，请验算桩身强度"
            )
        }
        WeightNotCounted => "桩身材料未给出重度，未计入桩身自重".into(),
        WeightNotBuoyant => "钻孔未给出地下水位，抗拔计算中桩身自重未扣除浮力".into(),
        DepthCapped => "桩端埋深大于 40 m，按规范取 h = 40 m 计算 qr".into(),
        SandGradeUnknown => "规范按砂土类别限制 qr；`sand` 未分类别，按最低限值 1000 kPa 计".into(),
        NoSettlementFactor => "文献未给出该压浆方式或该持力层的沉降影响系数 `zeta`，按 1 计".into(),
        SettlementFactorFromFewTests => {
            "中砂及更粗砂层上组合压浆的默认 `zeta` = 0.3 所依据的试桩较少，请核实".into()
        }
        SettlementFactorWithoutGrouting => "该桩未设 `grouting`，但沉降已按 `zeta` 折减".into(),
        InterfaceNotChecked => "水泥土未给出 `material`，未验算芯桩与水泥土的界面".into(),
        NoUpliftFactor => "有土层未给出 `uplift_factor`，抗拔时按 `qsik` 全值计，偏于不安全".into(),
        UpliftOnShaftAlone => "抗拔计算未计入扩底和后压浆的作用".into(),
        ColumnsTakenAsAlone => {
            "该方法视各桩为不沉降地基中的单桩，高估桩土应力比而低估沉降；设计请用 `unit-cell`".into()
        }
        ImplausibleStressRatio { column, ratio, bound } => format!(
            "第 {column} 种桩的桩土应力比 {ratio:.1} 不合理：按其模量和褥垫层强度，至多约为 {bound:.1}"
        ),
        ColumnOverstressed { column, stress, strength } => {
            format!("第 {column} 种桩的最大应力 {stress:.0} kPa 超过桩身强度 {strength:.0} kPa")
        }
        SoilOverstressed { stress, fak } => {
            format!("桩间土应力 {stress:.0} kPa 超过其 `fak` = {fak:.0} kPa；单元体法不验算地基承载力")
        }
        NarrowRaft => "筏板宽度小于桩长；单元体法不计加固区内的应力扩散，加固区压缩量偏大".into(),
        TestPileUnknown => {
            "试验未指定 `pile`，沉降限值按 40 mm 计；桩端直径不小于 800 mm 时应为 0.05D".into()
        }
        MovementFalls { load } => {
            format!("荷载增至 {load:.1} kN 时位移反而减小，请核对该读数，并确认位移为累计值")
        }
        NoEquivalentCurve => "等效转换曲线需要 `pile` 和 `upper_length`".into(),
        NoGaugeAtTip { gap } => format!("最深的测点距桩端 {gap:.2} m，超过 2 倍桩径，故未给出桩端曲线"),
        GaugeStepLeftOut { load } => format!("{load:.1} kN 一级缺少某测点或桩顶的读数，该级未予采用"),
        ForceGrowsWithDepth { depth } => format!("实测轴力向下至 {depth:.2} m 测点反而增大，请核对该测点"),
        FewValues { count, soil } => format!(
            "{}有效样本仅 {count} 个，3σ 准则无法剔除异常值，正态置信区间偏窄",
            soil.map_or("", |soil| soil.words()[1])
        ),
        NotCalibrated { key, soil } => {
            format!("统计结果中没有{}的 `{key}`，该土类仍采用文献取值", soil.words()[1])
        }
        Inseparable { first, second } => {
            format!("实测数据无法区分参数 {first} 与参数 {second}：其他组合同样吻合，请固定其一")
        }
        Undetermined { parameter } => format!("实测数据不足以确定参数 {parameter}，请勿采用其拟合值"),
        AtBound { parameter } => format!("参数 {parameter} 止于边界，其最优值可能在范围之外"),
        PoorFit { percent } => {
            format!("最优拟合的误差仍达最大实测值的 {percent:.1}%，该模型可能不适用于此试验")
        }
        ColumnTooWeak { column, needed, strength } => {
            format!("第 {column} 种桩要求立方体强度不低于 {needed:.0} kPa，而其材料强度仅 {strength:.0} kPa")
        }
        SofterGroundBelow { layer } => format!("计算深度以下的第 {layer} 层明显较软，请设 `depth` 将其计入"),
        FrictionBesideBell => "已计入扩底段及其上方的侧阻力且未计尺寸效应，极限荷载高于规范值".into(),
        SquareAsCircle => "方桩按等面积圆桩建模，周长偏小 11%".into(),
        RigidBaseNear { distance } => {
            format!("模型的固定底边取在钻孔底，距桩端仅 {distance:.2} m，使刚度偏大；请补充深部土层")
        }
        EndlessDilatancy => {
            "本模型中给定 `dilatancy` 的土会无限剪胀，可能大幅高估桩的极限荷载；请与不计剪胀的结果对比".into()
        }
        RunsWithoutResult { count, of } => format!("{of} 次计算中有 {count} 次输入不合理或没有结果"),
        FewFailures { count } => {
            format!("仅 {count} 个样本失效，失效概率的估计不可靠；请参看置信区间或增加样本数")
        }
        NoEffect => "输出不随所变化的输入改变；请确认该分析用到了这些输入".into(),
        NoDesign => "没有方案满足全部限值；请扩大取值范围".into(),
        CrushesFirst { load, capacity } => {
            format!("桩顶荷载约 {load:.0} kN 时桩身压坏，低于本次计算的 {capacity:.0} kN")
        }
        StillRising => "计算结束时荷载仍在快速增长，该值并非破坏荷载；请增大 `max_settlement`".into(),
        UndrainedCell => {
            "不排水土在单元体中不能压缩；计算长期沉降请给出 `phi` 并设 drainage = \"drained\"".into()
        }
        NoCohesion { layer } => format!("第 {layer} 层未给出 `cohesion`，按无黏聚力计算；若确为零，请写明 0"),
        LimitOfOtherSign { value, limit } => {
            format!("项目中该输出为 {value:.4}，与限值 {limit} 异号，其绝对值再大也不计为失效")
        }
        ShallowTip { embedment } => {
            format!("桩端进入持力层仅 {embedment:.2} m，请核对规范要求的最小深度")
        }
        StoppedEarly { load } => {
            format!("超过 {load:.0} kN 后计算未能收敛；此前的曲线有效，但该荷载并非承载力")
        }
        TopSegmentOnly { count } => format!("该桩共 {count} 段，此处为最上一段；其他段请设 `segment`"),
        CyclicChartReading => "Reese 砂土曲线的循环荷载系数仅有一份读图数据，请与 `api-sand` 对比".into(),
        LargeDeflection { case, widths } => {
            format!("工况 {case} 的水平位移达桩径的 {widths:.2} 倍，超出 p-y 曲线的试验范围")
        }
        ElasticBeyondStrength { case } => format!(
            "工况 {case} 的桩身应力已超过材料强度，但仍按弹性计算；请给出 `bars` 并设 `cracking = true`"
        ),
        MeshNotConverged { case, percent } => {
            format!("工况 {case} 接近破坏，最后一次网格加密后结果仍变化 {percent:.1}%")
        }
        MomentCrestsEarlier { case, factor, percent } => format!(
            "工况 {case} 加载至 {factor:.3} 倍荷载时，某截面弯矩已达极限弯矩的 {percent:.1}%；桩身强度略低即在此破坏"
        ),
        BuriedHeadInMMethod => {
            "m 法弹簧自地面起算，而非如 JGJ 94 自承台底起算；如需按规范，请将 `scour` 设为桩顶深度".into()
        }
        CodeLateralAtGround => "JGJ 94 的水平承载力适用于荷载作用于地面、桩顶自由或固接的桩".into(),
        CodeLateralNeedsBars => {
            "JGJ 94 的该水平承载力公式仅适用于配筋率不小于 0.65% 的灌注桩，请给出 `bars`".into()
        }
        NothingCompressed => {
            "桩端以下附加应力均小于自重应力的 0.2 倍，未计土层压缩；如需计入，请设 `depth`".into()
        }
    }
}
