<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="zh_CN">
  <context>
    <name>cranegui</name>
    <message>
      <location filename="../../core/auditing/__init__.py" />
      <source>The result does not hold every job exactly once.</source>
      <translation>结果中有任务缺失或重复。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/__init__.py" />
      <source>The result does not hold every crane.</source>
      <translation>结果中缺少天车。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} does not start where the scenario puts it.</source>
      <translation>{crane}号天车的初始位置与场景不符。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} leaves the rail.</source>
      <translation>{crane}号天车驶出了轨道。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} leaves its part of the rail.</source>
      <translation>{crane}号天车超出了它的运行区段。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} is too fast at {then_at}.</source>
      <translation>{crane}号天车在 {then_at} 超速。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} moves while it is broken down.</source>
      <translation>{crane}号天车在故障期间移动。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Cranes {left} and {right} are too close at {then_at}.</source>
      <translation>{left}号与{right}号天车在 {then_at} 间距过小。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} is not allowed to take job {job}.</source>
      <translation>{crane}号天车不得吊运任务 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job}: the crane is not at rest at {at}.</source>
      <translation>任务 {job}：天车未在 {at} 停稳。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job}: hoisting at {at} takes the wrong time.</source>
      <translation>任务 {job}：在 {at} 的起吊或坐包用时不符。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} uses {at} while it is out of service.</source>
      <translation>任务 {job} 使用了停用中的 {at}。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} is lifted before its ladle is ready.</source>
      <translation>任务 {job} 在钢包就绪前起吊。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} is lowered before it is lifted.</source>
      <translation>任务 {job} 未起吊就坐包。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} is lifted by a crane that is still loaded.</source>
      <translation>任务 {job} 由仍在负载的天车起吊。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} finds {station} taken.</source>
      <translation>任务 {job} 到达时 {station} 已被占用。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>The ladle of job {job} arrives at the wrong time.</source>
      <translation>任务 {job} 的钢包到位时刻不符。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>{caster} must get job {other} before job {job}.</source>
      <translation>{caster} 必须先接任务 {other}，再接任务 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} goes to {caster} without a cast.</source>
      <translation>任务 {job} 去往 {caster}，但不属于任何浇次。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>An event for job {job} was applied too late.</source>
      <translation>任务 {job} 的一个事件执行过晚。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>An event for job {job} was skipped for no reason.</source>
      <translation>任务 {job} 的一个事件被无故跳过。</translation>
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>{part} is {claimed}, not {value}.</source>
      <translation>{part} 为 {claimed}，应为 {value}。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/collecting.py" />
      <source>this attempt was deleted from the class, and is not counted. Delete it.</source>
      <translation>这条记录已从班级中删除，不予计入。请删除此文件。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/collecting.py" />
      <source>this is another copy of {name}, and is not counted. Delete it.</source>
      <translation>这是 {name} 的重复副本，不予计入。请删除此文件。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/collecting.py" />
      <source>this file was renamed. It is counted; its own name is {name}.</source>
      <translation>此文件被改过名，仍予计入；它的原名是 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/collecting.py" />
      <source>That attempt has been deleted.</source>
      <translation>该次训练记录已删除。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/collecting.py" />
      <source>this is not one of cranegui's training files. Move it elsewhere.</source>
      <translation>这不是 cranegui 的培训文件。请把它移到别处。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/delivery.py" />
      <source>this attempt was assigned in another class. Take it there.</source>
      <translation>这条记录属于另一个班级布置的任务。请交到那个班级。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/delivery.py" />
      <source>there is no such file. Check the name.</source>
      <translation>文件不存在。请核对文件名。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/folder.py" />
      <source>this folder already holds a class. Join it, or choose another folder.</source>
      <translation>此文件夹中已有班级。请加入该班级，或另选文件夹。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/pin.py" />
      <source>A PIN has at least {least} characters.</source>
      <translation>PIN 码至少 {least} 个字符。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>A newer cranegui scored it. Update this one to check it.</source>
      <translation>它由更新版本的 cranegui 评分。请升级本程序后再核对。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>Its recording cannot be played: {cause}</source>
      <translation>它的录像无法回放：{cause}</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>Its figures differ from those of its own review.</source>
      <translation>它的数据与自带的复盘不一致。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>It claims an older scoring than the one it was made with.</source>
      <translation>它声称的评分版本比实际使用的旧。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>It claims a score of {claimed}, but its recording scores {score}.</source>
      <translation>它声称得 {claimed} 分，但按录像应得 {score} 分。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>It claims {claimed} interlock stops, but its recording has {count}.</source>
      <translation>它声称联锁停车 {claimed} 次，但录像中有 {count} 次。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>Its result is not the one that its recording earns.</source>
      <translation>它的结果与按录像评定的不符。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>Its recording is not of the lesson that it names.</source>
      <translation>它的录像不是所称的那一课。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>Retry</source>
      <translation>重试</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>Its recording shows a retry that it does not own up to.</source>
      <translation>录像显示曾经重试，但记录中没有注明。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>It is an exam, but was taken with hints or retries.</source>
      <translation>这是考试，却用了提示或重试。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>It is an exam, but trouble was added while it ran.</source>
      <translation>这是考试，却在进行中被加入了扰动。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>It claims an assignment that this class never had.</source>
      <translation>它所称的任务本班从未布置过。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>It was not taken as assigned: one is an exam and the other is not.</source>
      <translation>未按布置的方式完成：一个是考试，另一个不是。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/rescoring.py" />
      <source>Its lesson is not the one that was assigned, at its seed.</source>
      <translation>它的课程与布置的课程（按其种子）不符。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/share.py" />
      <source>the class folder cannot be reached, or holds no class. Check the network and the folder's name. Attempts wait on this computer meanwhile.</source>
      <translation>无法访问班级文件夹，或其中没有班级。请检查网络和文件夹名称。在此期间，训练记录先保存在本机。</translation>
    </message>
    <message>
      <location filename="../../core/classroom/share.py" />
      <source>the file cannot be deleted ({cause}).</source>
      <translation>无法删除文件（{cause}）。</translation>
    </message>
    <message>
      <location filename="../../core/editing/cast_changes.py" />
      <source>There is no caster. Give a station the kind Caster.</source>
      <translation>车间里没有连铸机。请把某个工位的类型设为连铸机。</translation>
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>its reach must end to the right of where it begins.</source>
      <translation>其行程终点必须在行程起点的右侧。</translation>
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>{value} is neither Yes nor No.</source>
      <translation>{value} 不是“是”或“否”。</translation>
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>{value} is not a time. Write it like 1:30 or 20:15:30.</source>
      <translation>{value} 不是时间。请写成 1:30 或 20:15:30 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>{value} is not a plain number. Write it like 1250.5.</source>
      <translation>{value} 不是纯数字。请写成 1250.5 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>{key} cannot be negative or over 366 days.</source>
      <translation>{key}不能为负，也不能超过 366 天。</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Station</source>
      <translation>工位</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Kind</source>
      <translation>类型</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Position (m)</source>
      <translation>位置（米）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Crane</source>
      <translation>天车</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Workload (min)</source>
      <translation>工作量（分）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Work done before the shift</source>
      <translation>本班次开始前已完成的工作量</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Cast</source>
      <translation>浇次</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Starts</source>
      <translation>开浇时刻</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>When its first heat is to be poured</source>
      <translation>第一炉计划开浇的时刻</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Setup (min)</source>
      <translation>浇次间隔（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The least time from the end of the caster's cast before to the start of this one</source>
      <translation>该连铸机上一浇次结束到本浇次开浇的最短准备时间</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Jobs in pouring order</source>
      <translation>任务（按浇注顺序）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The moves that bring its heats to the caster. Or drag heats in the Heats tab.</source>
      <translation>把各炉次吊到连铸机的任务。也可以在“炉次”页拖动炉次。</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Job</source>
      <translation>任务</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>From</source>
      <translation>起点</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>To</source>
      <translation>终点</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Planned</source>
      <translation>计划</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Release time in the production plan</source>
      <translation>生产计划中的释放时刻</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Treatment (min)</source>
      <translation>处理（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Time at the destination</source>
      <translation>在终点停留的时间</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>After job</source>
      <translation>前序任务</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The job that brought this ladle here</source>
      <translation>把该钢包运到此处的任务</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Release</source>
      <translation>释放</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>When it is really ready, if not as planned</source>
      <translation>实际就绪时刻，与计划不同时填写</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Forecast</source>
      <translation>预报</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The release as forecast, if that is wrong</source>
      <translation>预报的释放时刻，预报不准时填写</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Call</source>
      <translation>呼叫</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>If not 5 min before the release</source>
      <translation>不是释放前 5 分钟时填写</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Known</source>
      <translation>获知</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>If not 15 min before the release</source>
      <translation>不是释放前 15 分钟时填写</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The part of the rail that it may use. Its neighbours narrow that further.</source>
      <translation>它可以使用的轨道区段。相邻天车会使该区段进一步缩小。</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Places</source>
      <translation>包位数</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Ladles it holds, such as a turret's two arms. It treats one at a time.</source>
      <translation>可放置的钢包数，例如回转台的两个臂。同一时间只处理一个钢包。</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Lifting (s)</source>
      <translation>起吊（秒）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>If not as in the rest of the bay</source>
      <translation>与车间其他工位不同时填写</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Lowering (s)</source>
      <translation>坐包（秒）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Tundish lasts (min)</source>
      <translation>中间包可维持（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>How long a caster can go on, slowed down, without a ladle. Then the cast breaks.</source>
      <translation>没有钢包时连铸机降速可维持的时间，超过即断浇。</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Restart (min)</source>
      <translation>重新开浇（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The least time lost to a break</source>
      <translation>一次断浇至少损失的时间</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Shape</source>
      <translation>外形</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>How it is drawn. This never changes a run.</source>
      <translation>工位在画面中的样子，不影响运行结果。</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Capacity (t)</source>
      <translation>起重量（吨）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The heaviest load it may lift</source>
      <translation>允许起吊的最大重量</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Reach from (m)</source>
      <translation>行程起点（米）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Reach to (m)</source>
      <translation>行程终点（米）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Heat</source>
      <translation>炉次号</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The name on the ladle, in all of its moves</source>
      <translation>钢包在各次吊运中显示的炉次号</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Load (t)</source>
      <translation>吊重（吨）</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The ladle and what is in it</source>
      <translation>钢包连同钢水的重量</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Empty</source>
      <translation>空包</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Yes for an empty ladle on its way back</source>
      <translation>空包返回的吊运填“是”</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>Cranes</source>
      <translation>天车</translation>
    </message>
    <message>
      <location filename="../../core/editing/columns.py" />
      <source>The only cranes that may take it, like 1, 2</source>
      <translation>只允许这些天车吊运，例如 1, 2</translation>
    </message>
    <message>
      <location filename="../../core/editing/pasting.py" />
      <source>This is not a table ({cause}).</source>
      <translation>这不是表格（{cause}）。</translation>
    </message>
    <message>
      <location filename="../../core/editing/pasting.py" />
      <source>{rows} rows of {columns} columns do not fit from the selected cell on. Select the cell where they should begin.</source>
      <translation>从所选单元格起放不下 {rows} 行 {columns} 列。请选中粘贴的起始单元格。</translation>
    </message>
    <message>
      <location filename="../../core/editing/proposals.py" />
      <source>A heat needs two stations. Add them in the Stations tab.</source>
      <translation>一个炉次至少需要两个工位。请在“工位”页添加。</translation>
    </message>
    <message>
      <location filename="../../core/editing/proposals.py" />
      <source>The heat has no name. Give it one, such as H07.</source>
      <translation>炉次没有名称。请填写，例如 H07。</translation>
    </message>
    <message>
      <location filename="../../core/editing/proposals.py" />
      <source>There is already a heat {heat}. Choose another name.</source>
      <translation>已有炉次 {heat}。请换一个名称。</translation>
    </message>
    <message>
      <location filename="../../core/editing/proposals.py" />
      <source>The heat goes nowhere. Add a treatment or choose a caster.</source>
      <translation>该炉次没有去向。请添加精炼工序或选择连铸机。</translation>
    </message>
    <message>
      <location filename="../../core/editing/proposals.py" />
      <source>The route has {station} twice in a row. Change one of them.</source>
      <translation>工艺路线中 {station} 连续出现两次。请修改其中一个。</translation>
    </message>
    <message>
      <location filename="../../core/editing/way_back.py" />
      <source>Empty ladles added: {count}.</source>
      <translation>已添加空包返回：{count} 炉。</translation>
    </message>
    <message>
      <location filename="../../core/editing/way_back.py" />
      <source>New in the bay, to be dragged into place: {names}.</source>
      <translation>新增工位，请拖到实际位置：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/editing/way_back.py" />
      <source>No crane can take these to a slag pot or a car: {names}. Put one nearer.</source>
      <translation>没有天车能把这些空包吊到渣罐或过跨车：{names}。请在更近处设置一个。</translation>
    </message>
    <message>
      <location filename="../../core/errors.py" />
      <source>{count} problems</source>
      <translation>共 {count} 个问题</translation>
    </message>
    <message>
      <location filename="../../core/errors.py" />
      <source>format = {number} is newer than this program reads ({known}). Update cranegui.</source>
      <translation>format = {number} 高于本程序支持的版本（{known}）。请升级 cranegui。</translation>
    </message>
    <message>
      <location filename="../../core/errors.py" />
      <source>Did you mean "{name}"?</source>
      <translation>是否应为“{name}”？</translation>
    </message>
    <message>
      <location filename="../../core/errors.py" />
      <source>None is defined.</source>
      <translation>尚未定义任何一项。</translation>
    </message>
    <message>
      <location filename="../../core/errors.py" />
      <source>Use one of: {names}.</source>
      <translation>可选值：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>On time</source>
      <translation>准时</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Late start</source>
      <translation>推迟开浇</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Slowdown</source>
      <translation>降速</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Break</source>
      <translation>断浇</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>No.</source>
      <translation>序号</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Route</source>
      <translation>路线</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Tapped</source>
      <translation>出钢</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>At caster</source>
      <translation>坐包</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Pour opens</source>
      <translation>开浇</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Margin (min)</source>
      <translation>余量（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Casting lost (min)</source>
      <translation>浇注损失（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Cooling (°C)</source>
      <translation>温降（°C）</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Outcome</source>
      <translation>结果</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Main cause</source>
      <translation>主要原因</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Heats</source>
      <translation>炉次</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Caster</source>
      <translation>连铸机</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Start</source>
      <translation>开始</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>End</source>
      <translation>结束</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Heats cast</source>
      <translation>已浇炉数</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Heats not cast</source>
      <translation>未浇炉数</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Breaks</source>
      <translation>断浇</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Slowdowns</source>
      <translation>降速</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Least margin (min)</source>
      <translation>最小余量（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Casts</source>
      <translation>浇次</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Cause</source>
      <translation>原因</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Delay (min)</source>
      <translation>延误（分）</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Share</source>
      <translation>占比</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Where (min)</source>
      <translation>位置（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Heats (min)</source>
      <translation>炉次（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Jobs (min)</source>
      <translation>任务（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>Causes of loss</source>
      <translation>损失原因</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>{name} ({lost})</source>
      <translation>{name}（{lost}）</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>{items}, {item}</source>
      <translation>{items}、{item}</translation>
    </message>
    <message>
      <location filename="../../core/export/casting.py" />
      <source>{items} and {count} more</source>
      <translation>{items}，另有 {count} 个</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>{first}; later {last}</source>
      <translation>{first}；后改为{last}</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Ready</source>
      <translation>就绪</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Lift starts</source>
      <translation>起吊开始</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Lift ends</source>
      <translation>起吊结束</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Lowering starts</source>
      <translation>坐包开始</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Delivered</source>
      <translation>送达</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Delay (s)</source>
      <translation>延误（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>{name} (s)</source>
      <translation>{name}（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Heat lost (°C)</source>
      <translation>温降（°C）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Jobs</source>
      <translation>任务</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Cancelled</source>
      <translation>已取消</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Not delivered</source>
      <translation>未送达</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Move</source>
      <translation>序号</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Distance (m)</source>
      <translation>距离（米）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Crane work lists</source>
      <translation>天车作业单</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Ladle</source>
      <translation>钢包</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Scenario</source>
      <translation>场景</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Scheduler</source>
      <translation>自动调度</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Jobs delivered</source>
      <translation>已送达任务数</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Jobs cancelled</source>
      <translation>已取消任务数</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Total (s)</source>
      <translation>总罚值（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Casting penalty (s)</source>
      <translation>浇注罚值（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Delay penalty (s)</source>
      <translation>延误罚值（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Workload penalty (s)</source>
      <translation>工作量罚值（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Imbalance (s)</source>
      <translation>不均衡（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Unavoidable (s)</source>
      <translation>不可避免（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Delay of all ladles (s)</source>
      <translation>钢包总延误（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Deviation (s)</source>
      <translation>偏离度（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Efficiency (%)</source>
      <translation>效率（%）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Cooling rate (°C/min)</source>
      <translation>温降速率（°C/分）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Crane {crane}: workload (s)</source>
      <translation>{crane}号天车：工作量（秒）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Crane {crane}: utilisation (%)</source>
      <translation>{crane}号天车：利用率（%）</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Item</source>
      <translation>项目</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Value</source>
      <translation>数值</translation>
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Summary</source>
      <translation>汇总</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Question</source>
      <translation>问题</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Answer</source>
      <translation>结论</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Note</source>
      <translation>说明</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>A caster pours (t/min)</source>
      <translation>单台连铸机产量（吨/分钟）</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>A tonne is worth</source>
      <translation>每吨价值</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Currency</source>
      <translation>货币</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Case</source>
      <translation>工况</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Busiest crane's load</source>
      <translation>最忙天车利用率</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Compared with</source>
      <translation>对比方案</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Minutes saved</source>
      <translation>节省分钟数</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Very likely at least</source>
      <translation>很可能至少</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Very likely at most</source>
      <translation>很可能至多</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Tonnes gained</source>
      <translation>增产吨数</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Money gained</source>
      <translation>增加收益</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Cases</source>
      <translation>方案</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Run number</source>
      <translation>运行序号</translation>
    </message>
    <message>
      <location filename="../../core/export/study.py" />
      <source>Runs</source>
      <translation>次数</translation>
    </message>
    <message>
      <location filename="../../core/files/disk.py" />
      <source>the file cannot be read ({cause}).</source>
      <translation>无法读取文件（{cause}）。</translation>
    </message>
    <message>
      <location filename="../../core/files/disk.py" />
      <source>the file is over the limit of {most} MB. Split it.</source>
      <translation>文件超过 {most} MB 的上限。请拆分文件。</translation>
    </message>
    <message>
      <location filename="../../core/files/disk.py" />
      <source>the file cannot be replaced, probably because it is open in Excel or another program. Nothing was changed. Close it there, or choose another name.</source>
      <translation>无法替换该文件，它可能正在 Excel、WPS 或其他程序中打开。未做任何改动。请先在那里关闭它，或换一个文件名。</translation>
    </message>
    <message>
      <location filename="../../core/files/disk.py" />
      <source>the file cannot be written ({cause}). Nothing was changed. Check that the folder exists and has room, and that the file is not open in another program.</source>
      <translation>无法写入文件（{cause}），未作任何更改。请确认文件夹存在且空间充足，文件也未被其他程序打开。</translation>
    </message>
    <message>
      <location filename="../../core/files/encoding.py" />
      <source>the file's encoding is uncertain: it may say {one} or {other}. Save it as UTF-8.</source>
      <translation>无法确定文件编码：内容可能是 {one}，也可能是 {other}。请另存为 UTF-8 编码。</translation>
    </message>
    <message>
      <location filename="../../core/files/encoding.py" />
      <source>line {line} has a byte ({byte}) that is not {encoding} text. Type that line again, and save the file as UTF-8.</source>
      <translation>第 {line} 行有不属于 {encoding} 文本的字节（{byte}）。请重新输入该行，并将文件另存为 UTF-8 编码。</translation>
    </message>
    <message>
      <location filename="../../core/files/encoding.py" />
      <source>this is not a text file in a known encoding. Save it as UTF-8.</source>
      <translation>这不是已知编码的文本文件。请另存为 UTF-8 编码。</translation>
    </message>
    <message>
      <location filename="../../core/files/scenario.py" />
      <source>this is not valid TOML: {cause}.</source>
      <translation>不是有效的 TOML：{cause}。</translation>
    </message>
    <message>
      <location filename="../../core/files/scenario.py" />
      <source>line {line} is nested more than {most} levels deep. Close the brackets before it, or remove the extra brackets or dots.</source>
      <translation>第 {line} 行的嵌套超过 {most} 层。请补全此前的括号，或删去多余的括号或点号。</translation>
    </message>
    <message>
      <location filename="../../core/files/scenario.py" />
      <source>line {line} has the full-width or typographic sign {sign}. Type {plain} instead, with the keyboard set to English.</source>
      <translation>第 {line} 行含有全角或中文符号 {sign}。请切换到英文输入法，改输 {plain}。</translation>
    </message>
    <message>
      <location filename="../../core/files/scenario.py" />
      <source>line {line} has a no-break, full-width or invisible space ({code}). Replace it with an ordinary space.</source>
      <translation>第 {line} 行含有不换行、全角或不可见的空格（{code}）。请换成普通空格。</translation>
    </message>
    <message>
      <location filename="../../core/files/stamped.py" />
      <source>the file is damaged or only partly written ({cause}). Use another copy.</source>
      <translation>文件已损坏或未写完（{cause}）。请换用另一份副本。</translation>
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>Job {job} will be {by_s} late</source>
      <translation>任务 {job} 将延误 {by_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>Crane {crane} has been busy {share} % of the time, over the limit of {limit} %</source>
      <translation>{crane}号天车的利用率已达 {share}%，超过 {limit}% 的上限</translation>
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>{trouble}: job {job} is {late_s} late ({why})</source>
      <translation>{trouble}：任务 {job} 晚到 {late_s}（{why}）</translation>
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>Cast {cast} will start late, at {then_at}</source>
      <translation>浇次 {cast} 将推迟到 {then_at} 开浇</translation>
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>Cast {cast} has slowed down</source>
      <translation>浇次 {cast} 已降速</translation>
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>Cast {cast} will slow down at {then_at}</source>
      <translation>浇次 {cast} 将于 {then_at} 降速</translation>
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>Cast {cast} has broken, and restarts at {then_at}</source>
      <translation>浇次 {cast} 已断浇，将于 {then_at} 重新开浇</translation>
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>Cast {cast} will break at {then_at}</source>
      <translation>浇次 {cast} 将于 {then_at} 断浇</translation>
    </message>
    <message>
      <location filename="../../core/insight/causes.py" />
      <source>Crane busy</source>
      <translation>天车忙</translation>
    </message>
    <message>
      <location filename="../../core/insight/causes.py" />
      <source>Giving way</source>
      <translation>避让</translation>
    </message>
    <message>
      <location filename="../../core/insight/causes.py" />
      <source>Station taken</source>
      <translation>工位占用</translation>
    </message>
    <message>
      <location filename="../../core/insight/causes.py" />
      <source>Breakdown</source>
      <translation>故障</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>Not yet added</source>
      <translation>尚未添加</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>Not cast</source>
      <translation>未浇</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>On its way to {station}</source>
      <translation>吊往 {station}</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>Waiting at {station}</source>
      <translation>在 {station} 等待</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>On the turret</source>
      <translation>在回转台待浇</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>Queued at {station}</source>
      <translation>在 {station} 排队</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>Pouring</source>
      <translation>浇注中</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>In treatment at {station}</source>
      <translation>在 {station} 处理</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>Poured</source>
      <translation>已浇完</translation>
    </message>
    <message>
      <location filename="../../core/insight/heats.py" />
      <source>Treated</source>
      <translation>已处理</translation>
    </message>
    <message>
      <location filename="../../core/insight/lateness.py" />
      <source>{first}; {second}</source>
      <translation>{first}；{second}</translation>
    </message>
    <message>
      <location filename="../../core/insight/lateness.py" />
      <source>{span_s} queueing for treatment at {station}</source>
      <translation>在 {station} 排队等待处理 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/lateness.py" />
      <source>held {span_s} at {station} by a delay</source>
      <translation>因延误在 {station} 滞留 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/lateness.py" />
      <source>released {span_s} late from {station}</source>
      <translation>{station} 晚放行 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/lateness.py" />
      <source>tapping at {station} is running {span_s} late</source>
      <translation>{station} 出钢预计晚 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/lateness.py" />
      <source>tapped {span_s} late at {station}</source>
      <translation>{station} 出钢晚了 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/lateness.py" />
      <source>held back {span_s} on purpose, so that a later heat does not break the cast</source>
      <translation>有意压后 {span_s}，以免后面的炉次造成断浇</translation>
    </message>
    <message>
      <location filename="../../core/insight/lateness.py" />
      <source>needed {span_s} sooner, as the pouring order has changed</source>
      <translation>浇注顺序已变，需提前 {span_s}到位</translation>
    </message>
    <message>
      <location filename="../../core/insight/lateness.py" />
      <source>planned {span_s} too late for its caster</source>
      <translation>生产计划本身就晚了 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Held back to save the cast</source>
      <translation>为保浇次而有意压后</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Late tapping</source>
      <translation>出钢晚点</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Ladle held by a delay</source>
      <translation>钢包因延误滞留</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Waiting for a crane</source>
      <translation>等待天车</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Giving way to another crane</source>
      <translation>避让其他天车</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Crane broken down</source>
      <translation>天车故障</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Station out of service</source>
      <translation>工位停用</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Queueing for treatment</source>
      <translation>排队等待处理</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Station full</source>
      <translation>工位包位已满</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Turret full</source>
      <translation>回转台已满</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Waiting for the heat ahead</source>
      <translation>等待前一炉</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Pouring order changed</source>
      <translation>浇注顺序变更</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Plan too tight</source>
      <translation>计划过紧</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>No single cause</source>
      <translation>无单一原因</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Crane {crane}</source>
      <translation>{crane}号天车</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>On the way to {station}</source>
      <translation>前往 {station} 途中</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>{outcome} (heats not cast: {count})</source>
      <translation>{outcome}（未浇 {count} 炉）</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>{outcome}.</source>
      <translation>{outcome}。</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>{outcome}; the largest cause was “{cause}” ({lost} min).</source>
      <translation>{outcome}；最大原因是“{cause}”，占 {lost} 分钟。</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>No ladle was moved</source>
      <translation>没有吊运任何钢包</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>No ladle was delayed</source>
      <translation>没有钢包延误</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Ladles were delayed by {lost} min in all</source>
      <translation>钢包共延误 {lost} 分钟</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>Casts broke {count} times and {lost} min of casting were lost</source>
      <translation>断浇 {count} 次，损失浇注时间 {lost} 分钟</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>One cast broke and {lost} min of casting were lost</source>
      <translation>断浇 1 次，损失浇注时间 {lost} 分钟</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>No cast broke and no casting time was lost</source>
      <translation>没有断浇，也没有损失浇注时间</translation>
    </message>
    <message>
      <location filename="../../core/insight/losses.py" />
      <source>No cast broke, but {lost} min of casting were lost</source>
      <translation>没有断浇，但损失浇注时间 {lost} 分钟</translation>
    </message>
    <message>
      <location filename="../../core/insight/obstacles.py" />
      <source>{span_s} waiting for the heat ahead</source>
      <translation>等待前一炉 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/obstacles.py" />
      <source>{span_s} waiting for a crane at {station}</source>
      <translation>在 {station} 等天车 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/obstacles.py" />
      <source>{span_s} on the hook, giving way to another crane</source>
      <translation>吊运途中避让其他天车 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/obstacles.py" />
      <source>{span_s} waiting for a place at {station}</source>
      <translation>等待 {station} 的包位 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/obstacles.py" />
      <source>{span_s} waiting for a place on the turret</source>
      <translation>等待回转台包位 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/obstacles.py" />
      <source>{span_s} waiting for job {job} to leave the turret</source>
      <translation>等待任务 {job} 离开回转台 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/obstacles.py" />
      <source>{span_s} lost to the outage of {station}</source>
      <translation>因 {station} 停用耽误 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/obstacles.py" />
      <source>{span_s} lost to the breakdown of crane {crane}</source>
      <translation>因{crane}号天车故障耽误 {span_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/rescue.py" />
      <source>Job {job} goes to {station} instead of {planned}</source>
      <translation>任务 {job} 由 {planned} 改送 {station}</translation>
    </message>
    <message>
      <location filename="../../core/insight/rescue.py" />
      <source>Job {job} goes to {theirs}, and job {other} to {own} in its place</source>
      <translation>任务 {job} 改送 {theirs}，任务 {other} 换到 {own}</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>Every job in view is already on a hook, so there is nothing to choose.</source>
      <translation>已知任务均已上钩，无需再作选择。</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>no other crane in reach may carry this ladle</source>
      <translation>能到达的其他天车都不能吊这个钢包</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>no other crane reaches both ends of the move</source>
      <translation>其他天车都无法同时到达起点和终点</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the policy leaves no other plan to weigh</source>
      <translation>按此调度方法，没有其他方案可比</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>{choice}: {reason}.</source>
      <translation>{choice}：{reason}。</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>with crane {crane}</source>
      <translation>若改用{crane}号天车</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>Job {first} goes before job {second}</source>
      <translation>任务 {first} 先于任务 {second}</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the other way round</source>
      <translation>若顺序对调</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>This timing wins</source>
      <translation>这一时间安排更优</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>with the other</source>
      <translation>若用另一种安排</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>{choice}: {otherwise}, {reason}.</source>
      <translation>{choice}：{otherwise}，{reason}。</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>Crane {crane} takes job {job}</source>
      <translation>任务 {job} 由{crane}号天车执行</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>cast {cast} would break, waiting for job {job}</source>
      <translation>浇次 {cast} 会因等待任务 {job} 而断浇</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>cast {cast} would lose {more_s} more, waiting for job {job}</source>
      <translation>浇次 {cast} 会因等待任务 {job} 多损失 {more_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the cost would be the same</source>
      <translation>代价相同</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the jobs still to come would cost about {more_s} more</source>
      <translation>后续任务的代价将增加约 {more_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the cranes' travel would cost {more_s} more</source>
      <translation>天车走行的代价将增加 {more_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the cranes' workloads would be less even, at a cost of {more_s}</source>
      <translation>各天车的工作量将更不均衡，代价为 {more_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>job {job}, which is further behind plan, would lose {more_s}</source>
      <translation>落后计划更多的任务 {job} 将再延误 {more_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>job {job} would wait {more_s} longer at {station}</source>
      <translation>任务 {job} 将在 {station} 多等 {more_s}</translation>
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>job {job} would hang {more_s} longer on the hook before {station}</source>
      <translation>任务 {job} 将在 {station} 前吊包多等 {more_s}</translation>
    </message>
    <message>
      <location filename="../../core/live/branch.py" />
      <source>The simulation cannot go past {then_at} ({cause}). Everything before it is kept: undo, choose another policy, or save a recording to report the fault.</source>
      <translation>仿真无法越过 {then_at}（{cause}）。此前的内容均已保留：可撤销、换一种调度方法，或保存录像以报告故障。</translation>
    </message>
    <message>
      <location filename="../../core/live/branch.py" />
      <source>This run is not over: it waits for the trainee.</source>
      <translation>本次运行尚未结束，正在等待学员操作。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>{count} jobs change in all.</source>
      <translation>共有 {count} 个任务发生变化。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Order, cranes and times stay as they were.</source>
      <translation>顺序、天车和时间均不变。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>The scheduler sees only a little ahead, so trouble can help by luck.</source>
      <translation>自动调度只能看到不远的将来，所以扰动有时会碰巧带来好处。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>The shift's total stays at {total} s.</source>
      <translation>班次总罚值仍为 {total} 秒。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>The shift's total goes from {old} s to {new} s.</source>
      <translation>班次总罚值由 {old} 秒变为 {new} 秒。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>A pour at {caster} goes on: an outage stops only the hoists.</source>
      <translation>{caster} 的浇注照常进行：停用只影响起吊和坐包。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {first} now goes before job {second}.</source>
      <translation>任务 {first} 改为先于任务 {second}。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} is no longer carried out.</source>
      <translation>任务 {job} 不再执行。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Crane {crane} takes the new job {job}.</source>
      <translation>新任务 {job} 由{crane}号天车执行。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} moves to crane {crane}.</source>
      <translation>任务 {job} 改由{crane}号天车执行。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} is delivered {by_s} later.</source>
      <translation>任务 {job} 推迟 {by_s}送达。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} is delivered {by_s} earlier.</source>
      <translation>任务 {job} 提前 {by_s}送达。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} no longer goes to {station}.</source>
      <translation>任务 {job} 不再去往 {station}。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} reaches {station} {by_s} later.</source>
      <translation>任务 {job} 推迟 {by_s}到达 {station}。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} reaches {station} {by_s} earlier.</source>
      <translation>任务 {job} 提前 {by_s}到达 {station}。</translation>
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Crane {crane} now takes job {job} to {station}.</source>
      <translation>改由{crane}号天车把任务 {job} 吊往 {station}。</translation>
    </message>
    <message>
      <location filename="../../core/live/engine.py" />
      <source>Something went wrong in the simulator ({cause}). Your work is kept.</source>
      <translation>仿真器出错（{cause}）。您的工作已保留。</translation>
    </message>
    <message>
      <location filename="../../core/live/overrun.py" />
      <source>No ladle is in treatment at {station} at {then_at}. Choose another station or time.</source>
      <translation>{station} 在 {then_at} 没有正在处理的钢包。请另选工位或时刻。</translation>
    </message>
    <message>
      <location filename="../../core/live/overrun.py" />
      <source>A pour keeps its length. Delay a heat, or close {station}.</source>
      <translation>浇注时长不能改变。请延误某一炉次，或停用 {station}。</translation>
    </message>
    <message>
      <location filename="../../core/live/player.py" />
      <source>There is nothing to preview.</source>
      <translation>没有可预览的内容。</translation>
    </message>
    <message>
      <location filename="../../core/live/player.py" />
      <source>At {then_at}: {event}.</source>
      <translation>{then_at}：{event}。</translation>
    </message>
    <message>
      <location filename="../../core/live/player.py" />
      <source>{count} events were added.</source>
      <translation>已添加 {count} 个事件。</translation>
    </message>
    <message>
      <location filename="../../core/live/recording.py" />
      <source>The recording would be over the limit of {most} MB. Delete some branches first.</source>
      <translation>录像将超过 {most} MB 的上限。请先删除一些分支。</translation>
    </message>
    <message>
      <location filename="../../core/live/recording.py" />
      <source>this is not a cranegui recording. Make one with Save, or with run --record.</source>
      <translation>这不是 cranegui 录像。请用“保存录像”或 run --record 生成录像。</translation>
    </message>
    <message>
      <location filename="../../core/live/recording.py" />
      <source>the recording is damaged ({cause}). Use another copy.</source>
      <translation>录像已损坏（{cause}）。请改用其他副本。</translation>
    </message>
    <message>
      <location filename="../../core/live/recording.py" />
      <source>it unpacks to more than the limit of {most} MB.</source>
      <translation>解压后超过 {most} MB 的上限。</translation>
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>Original</source>
      <translation>原始</translation>
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>That event is no longer part of this branch.</source>
      <translation>该事件已不在此分支中。</translation>
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>Without: {event}</source>
      <translation>去掉：{event}</translation>
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>Fresh start</source>
      <translation>重新开始</translation>
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>Main line</source>
      <translation>主线</translation>
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>The only branch cannot be deleted.</source>
      <translation>不能删除唯一的分支。</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>{count} min</source>
      <translation>{count} 分钟</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>breaks {breaks}, casting lost {lost}, least margin {margin}</source>
      <translation>断浇 {breaks} 次，浇注损失 {lost}，最小余量 {margin}</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>{figures}, heats not cast {count}</source>
      <translation>{figures}，未浇 {count} 炉</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>Cast {cast} no longer breaks at {then_at}.</source>
      <translation>浇次 {cast} 不再于 {then_at} 断浇。</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>{change} breaks cast {cast} at {then_at}: job {job} comes {late_s} late.</source>
      <translation>{change}使浇次 {cast} 于 {then_at} 断浇：任务 {job} 晚到 {late_s}。</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>This delay</source>
      <translation>这次延误</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>This change</source>
      <translation>这一改动</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>Cast {cast} starts {late_s} late.</source>
      <translation>浇次 {cast} 推迟 {late_s}开浇。</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>Cast {cast} slows down at {then_at} for {late_s}, waiting for job {job}.</source>
      <translation>浇次 {cast} 于 {then_at} 因等待任务 {job} 降速 {late_s}。</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>Job {job} is taken out of cast {cast}.</source>
      <translation>任务 {job} 退出浇次 {cast}。</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>The casts fare the same: {figures}.</source>
      <translation>浇次情况不变：{figures}。</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>Breaks {breaks}, casting lost {lost} min, least margin {margin} min.</source>
      <translation>断浇 {breaks} 次，浇注损失 {lost} 分钟，最小余量 {margin} 分钟。</translation>
    </message>
    <message>
      <location filename="../../core/live/setbacks.py" />
      <source>{figures} Heats not cast: {count}.</source>
      <translation>{figures}未浇 {count} 炉。</translation>
    </message>
    <message>
      <location filename="../../core/live/snapshot.py" />
      <source>Saved as {name}.</source>
      <translation>已保存为 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>{key} = "{name}" is unknown. {remedy}</source>
      <translation>{key} = "{name}" 无法识别。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>it goes to {caster}, which pours only the heats of its casts. Add it to one of them, or send it elsewhere.</source>
      <translation>它去往 {caster}，而该连铸机只浇注其浇次中的炉次。请把它加入某个浇次，或改送别处。</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>only two jobs in the casts of one caster can swap places. Choose two such.</source>
      <translation>只有同一台连铸机的浇次中的两个任务才能对调顺序。请选择这样的两个任务。</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>job {job} is listed twice, but a heat is poured once. Remove one.</source>
      <translation>任务 {job} 列了两次，而一炉钢只浇注一次。请删去一个。</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>job {job} is also in cast {other}, but a heat is poured once. Take it out of one of them.</source>
      <translation>任务 {job} 也在浇次 {other} 中，而一炉钢只浇注一次。请从其中一个浇次中去掉。</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>job {job} carries an empty ladle, which cannot be poured. Take it out.</source>
      <translation>任务 {job} 吊的是空包，不能浇注。请把它去掉。</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>job {job} ends at {station}, which is not a caster. List the job that brings the heat to its caster, or give the station kind = "caster".</source>
      <translation>任务 {job} 的终点 {station} 不是连铸机。请列出把该炉次送上连铸机的任务，或把该工位设为 kind = "caster"。</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>job {job} goes to {caster} and job {other} to {elsewhere}, but a cast is poured at one caster. Split the cast, or send both to the same caster.</source>
      <translation>任务 {job} 去往 {caster}，任务 {other} 去往 {elsewhere}，而一个浇次只在一台连铸机上浇注。请拆分浇次，或把两者送到同一台连铸机。</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>job {job} is poured before job {other}, but its ladle makes that move first. Exchange the two.</source>
      <translation>任务 {job} 排在任务 {other} 之前浇注，但它的钢包要先完成后者。请对调两者。</translation>
    </message>
    <message>
      <location filename="../../core/model/cast_rules.py" />
      <source>job {job} pours a ladle for the second time, and no way was found to keep the pouring order. Change the order, or remove after where the ladle begins a new heat.</source>
      <translation>任务 {job} 是同一钢包的第二次浇注，找不到能保持浇注顺序的办法。请调整顺序，或在钢包开始新炉次处删去 after。</translation>
    </message>
    <message>
      <location filename="../../core/model/casting.py" />
      <source>Cast {cast} has broken: job {job} came {late_s} late, and {lost_s} of casting is lost</source>
      <translation>浇次 {cast} 已断浇：任务 {job} 晚到 {late_s}，损失浇注时间 {lost_s}</translation>
    </message>
    <message>
      <location filename="../../core/model/casting.py" />
      <source>Cast {cast} has slowed down for {late_s}, waiting for job {job}</source>
      <translation>浇次 {cast} 因等待任务 {job} 降速 {late_s}</translation>
    </message>
    <message>
      <location filename="../../core/model/casting.py" />
      <source>Cast {cast} starts {late_s} late, with job {job}</source>
      <translation>浇次 {cast} 推迟 {late_s} 开浇，首炉为任务 {job}</translation>
    </message>
    <message>
      <location filename="../../core/model/controls.py" />
      <source>The trainee takes over</source>
      <translation>学员接管</translation>
    </message>
    <message>
      <location filename="../../core/model/controls.py" />
      <source>The trainee dispatches job {job}</source>
      <translation>学员分派任务 {job}</translation>
    </message>
    <message>
      <location filename="../../core/model/controls.py" />
      <source>The trainee drives</source>
      <translation>学员驾驶</translation>
    </message>
    <message>
      <location filename="../../core/model/controls.py" />
      <source>The trainee swaps job {first} and job {second}</source>
      <translation>学员对调了任务 {first} 和任务 {second}</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not a number. Write it in digits, without quotes or a unit.</source>
      <translation>不是数字。请只写数字，不加引号或单位。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is out of range. Use a number from {low} to {high}.</source>
      <translation>超出范围。请使用 {low} 到 {high} 之间的数。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not an id. Use one line of 1 to {most} characters, in quotes.</source>
      <translation>不是有效编号。请写成一行 1 到 {most} 个字符，并加引号。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is unknown. {remedy}</source>
      <translation>无法识别。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not two job ids. Write it like ["2", "3"].</source>
      <translation>不是两个任务编号。请写成 ["2", "3"] 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not a list of one or more ids. Write it like ["1", "2"].</source>
      <translation>不是由一个或多个编号组成的列表。请写成 ["1", "2"] 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not a whole number. Give the number of ladles it holds.</source>
      <translation>不是整数。请填写可容纳的钢包数。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is neither true nor false. Write one of those, without quotes.</source>
      <translation>既不是 true 也不是 false。请写其中之一，不加引号。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not the rail's left and right end. Write it like [0, 208].</source>
      <translation>不是轨道的左右端点。请写成 [0, 208] 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not a left and a right end. Write it like [0, 120].</source>
      <translation>不是左右两端的位置。请写成 [0, 120] 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>{value} is not a table. Write it as { key = value }.</source>
      <translation>{value} 不是表。请写成 { key = value } 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>{key} = {value} {rule}</source>
      <translation>{key} = {value} {rule}</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>{key} is missing. Add it.</source>
      <translation>缺少 {key}。请补上。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>kind = {value} is unknown. {remedy}</source>
      <translation>kind = {value} 无法识别。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>it is not a list. Write it as [{ … }, { … }].</source>
      <translation>不是列表。请写成 [{ … }, { … }] 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>there are {count}, and the limit is {most}. Remove some, or split the scenario.</source>
      <translation>共 {count} 项，上限为 {most}。请删去一些，或拆分场景。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>there are none. Add at least one.</source>
      <translation>一项也没有。请至少添加一项。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>scenario</source>
      <translation>场景</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>name = {value} is not text. Put it in quotes.</source>
      <translation>name = {value} 不是文本。请加上引号。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>start = {value} is not a date and time from the years 1900 to 9000. Write it like 2026-03-14T20:00:00.</source>
      <translation>start = {value} 不是 1900 至 9000 年之间的日期时间。请写成 2026-03-14T20:00:00 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>the key {key} is unknown. {remedy}</source>
      <translation>键 {key} 无法识别。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>format is missing or not a whole number. Start the file with format = 1.</source>
      <translation>format 缺失或不是整数。请在文件开头写上 format = 1。</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>bay</source>
      <translation>车间</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>objective</source>
      <translation>目标函数</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>event</source>
      <translation>事件</translation>
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>A shift can have at most {most} events.</source>
      <translation>一个班次最多有 {most} 个事件。</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Job {job} is delayed by {by_s}</source>
      <translation>任务 {job} 推迟 {by_s}</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Jobs {first} and {second} swap planned times</source>
      <translation>任务 {first} 与 {second} 对调计划时刻</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Jobs {first} and {second} swap places in the pouring order</source>
      <translation>任务 {first} 与 {second} 对调浇注顺序</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Crane {crane} starts with {work_s} of work</source>
      <translation>{crane}号天车的初始工作量为 {work_s}</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Crane {crane} breaks down for {for_s}</source>
      <translation>{crane}号天车故障 {for_s}</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>{station} is out of service for {for_s}</source>
      <translation>{station} 停用 {for_s}</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Rush job {job} from {origin} to {destination}</source>
      <translation>紧急任务 {job}：从 {origin} 到 {destination}</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Job {job} is cancelled</source>
      <translation>任务 {job} 取消</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Job {job} is rerouted to {station}</source>
      <translation>任务 {job} 改送 {station}</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>The scheduler becomes {name}</source>
      <translation>自动调度改为{name}</translation>
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Random disturbances</source>
      <translation>随机扰动</translation>
    </message>
    <message>
      <location filename="../../core/model/scenario.py" />
      <source>empty ladle {heat}</source>
      <translation>空包 {heat}</translation>
    </message>
    <message>
      <location filename="../../core/model/scenario.py" />
      <source>heat {heat}</source>
      <translation>炉次 {heat}</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Heuristic</source>
      <translation>启发式</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>The method of Li and Xu (2020): the best of a few promising plans.</source>
      <translation>李稷、徐安军（2020）的方法：从少数较优方案中选出最好的。</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Exhaustive</source>
      <translation>穷举</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>The best of every legal plan for the jobs in view.</source>
      <translation>从已知任务的所有可行方案中选出最好的。</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Shop rule</source>
      <translation>现场规则</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Shop practice: in release order, each move to the crane on its side.</source>
      <translation>现场做法：按释放顺序，把任务交给吊运方向一侧的天车。</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Lookahead</source>
      <translation>前瞻</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Also weighs the production plan, and slows a cast early to save it.</source>
      <translation>兼顾生产计划，并可提前降速以避免断浇。</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Nearest crane</source>
      <translation>就近天车</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>A sensible dispatcher: full ladles first, each to the crane that is there soonest.</source>
      <translation>合理的人工调度：重包优先，交给最快能到位的天车。</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Rolling</source>
      <translation>滚动</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Plans ahead with forecasts, and again at every call.</source>
      <translation>根据预报提前安排，每次呼叫时重调度。</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Real-time</source>
      <translation>实时</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Plans only for ladles that are already waiting.</source>
      <translation>只安排已在等待的钢包。</translation>
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>{policy}, {strategy}</source>
      <translation>{policy}（{strategy}）</translation>
    </message>
    <message>
      <location filename="../../core/model/shapes.py" />
      <source>Converter</source>
      <translation>转炉</translation>
    </message>
    <message>
      <location filename="../../core/model/shapes.py" />
      <source>Arc furnace</source>
      <translation>电弧炉</translation>
    </message>
    <message>
      <location filename="../../core/model/shapes.py" />
      <source>Ladle furnace</source>
      <translation>LF 精炼炉</translation>
    </message>
    <message>
      <location filename="../../core/model/shapes.py" />
      <source>RH degasser</source>
      <translation>RH 真空精炼</translation>
    </message>
    <message>
      <location filename="../../core/model/shapes.py" />
      <source>Tank degasser</source>
      <translation>VD 真空罐</translation>
    </message>
    <message>
      <location filename="../../core/model/shapes.py" />
      <source>CAS bell</source>
      <translation>CAS 浸渍罩</translation>
    </message>
    <message>
      <location filename="../../core/model/shapes.py" />
      <source>Stirring stand</source>
      <translation>吹氩站</translation>
    </message>
    <message>
      <location filename="../../core/model/shapes.py" />
      <source>Slag pot</source>
      <translation>渣罐</translation>
    </message>
    <message>
      <location filename="../../core/model/shapes.py" />
      <source>Transfer car</source>
      <translation>过跨车</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>event {number}</source>
      <translation>事件 {number}</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>station {name}</source>
      <translation>工位 {name}</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>crane {name}</source>
      <translation>{name}号天车</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>cast {name}</source>
      <translation>浇次 {name}</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>job {name}</source>
      <translation>任务 {name}</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>{item}: {rule}</source>
      <translation>{item}：{rule}</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>x_m = {x} is off the rail. Put it between {low} and {high} m.</source>
      <translation>x_m = {x} 不在轨道上。请设在 {low} 到 {high} 米之间。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>x_m = {x} is outside its reach. Put it between {low} and {high} m, or widen reach_m.</source>
      <translation>x_m = {x} 不在其运行区段内。请设在 {low} 至 {high} 米之间，或扩大 reach_m。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>x_m = {x} is not the safety distance ({safety} m) to the right of crane {left}. List cranes from left to right, and put this one at {least} m or more.</source>
      <translation>x_m = {x} 未在{left}号天车右侧留足安全距离（{safety} 米）。请从左到右列出天车，并把这一台设在 {least} 米或更靠右处。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>delay_base to the power of behind_cap_s is too large to compute. Lower one of them.</source>
      <translation>delay_base 的 behind_cap_s 次方太大，无法计算。请调低其中之一。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>it starts and ends at {station}. Change from or to.</source>
      <translation>起点和终点都是 {station}。请修改起点（from）或终点（to）。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>no single crane can reach both {origin} ({origin_m} m) and {destination} ({destination_m} m). Lengthen the rail, or split the move at a station between.</source>
      <translation>没有一台天车能同时到达 {origin}（{origin_m} 米）和 {destination}（{destination_m} 米）。请加长轨道，或经中间工位分两次吊运。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>it weighs {load} t, but the strongest crane that may take it from {origin} to {destination} is crane {crane}, of {capacity} t. Correct load_t, or give a stronger crane the reach.</source>
      <translation>它重 {load} 吨，而可把它从 {origin} 吊到 {destination} 的天车中最大的是{crane}号天车，只有 {capacity} 吨。请更正 load_t，或让更大的天车能够到达。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>none of its cranes reaches both {origin} and {destination}. Add one that does: {names}.</source>
      <translation>指定的天车都不能同时到达 {origin} 和 {destination}。请加入一台能到达的：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>it comes after job {before}, which only an event adds. Add both by events.</source>
      <translation>其前序任务 {before} 要由事件添加。请把两者都改用事件添加。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>following after leads back to this job. Remove after from the first.</source>
      <translation>沿前序任务（after）追溯又回到了本任务。请删去第一个任务的前序任务。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>job {other} also comes after job {before}, but a ladle has one next move. Change after on one of them.</source>
      <translation>任务 {other} 的前序任务也是 {before}，但一个钢包只能有一个后续任务。请修改其中一个的前序任务（after）。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>it starts at {origin}, but comes after job {before}, which leaves the ladle at {station}. Change from or after.</source>
      <translation>起点是 {origin}，但前序任务 {before} 把钢包放在 {station}。请修改起点（from）或前序任务（after）。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>a swap needs two different jobs.</source>
      <translation>对调需要两个不同的任务。</translation>
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>the id "{name}" is used twice. Give each its own.</source>
      <translation>编号“{name}”重复。请使用不同的编号。</translation>
    </message>
    <message>
      <location filename="../../core/planning/policies/nearest.py" />
      <source>it is the crane that can begin the lift soonest</source>
      <translation>这台天车能最早起吊</translation>
    </message>
    <message>
      <location filename="../../core/planning/policies/rule.py" />
      <source>by the shop rule, a move to the right goes to the rightmost crane</source>
      <translation>按现场规则，向右的吊运交给最右侧的天车</translation>
    </message>
    <message>
      <location filename="../../core/planning/policies/rule.py" />
      <source>by the shop rule, a move to the left goes to the leftmost crane</source>
      <translation>按现场规则，向左的吊运交给最左侧的天车</translation>
    </message>
    <message>
      <location filename="../../core/presenting/race.py" />
      <source>{then_at}   On both sides: {news}</source>
      <translation>{then_at}   双方同时遇到：{news}</translation>
    </message>
    <message>
      <location filename="../../core/presenting/race.py" />
      <source>The same plan and the same disturbances on both sides. Only the scheduler differs.</source>
      <translation>双方的生产计划和扰动完全相同，只有调度方法不同。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/race.py" />
      <source>Ladles kept waiting</source>
      <translation>钢包累计等待</translation>
    </message>
    <message>
      <location filename="../../core/presenting/race.py" />
      <source>Ladles delivered</source>
      <translation>已送达钢包</translation>
    </message>
    <message>
      <location filename="../../core/presenting/race.py" />
      <source>Casts broken</source>
      <translation>断浇次数</translation>
    </message>
    <message>
      <location filename="../../core/presenting/race.py" />
      <source>Casting lost</source>
      <translation>浇注损失</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>{cranes} cranes on one rail bring {heats} heats to {casters} casters. A caster that runs out of steel breaks its cast.</source>
      <translation>同一轨道上的 {cranes} 台天车，要把 {heats} 炉钢水送到 {casters} 台连铸机。钢水一旦供不上，就会断浇。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Job {job} is tapped at {origin}.</source>
      <translation>任务 {job} 在 {origin} 出钢。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Crane {crane} takes it to {station}, with {load} t on the hook.</source>
      <translation>{crane}号天车把它吊往 {station}，吊重 {load} 吨。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>{station} refines the steel for {span_s}.</source>
      <translation>钢水在 {station} 精炼 {span_s}。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Crane {crane} brings it to {station} in {span_s}.</source>
      <translation>{crane}号天车用 {span_s}把它送上 {station}。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The turret turns, and cast {cast} begins: {span_s} from tap to strand.</source>
      <translation>回转台旋转，浇次 {cast} 开浇：从出钢到开浇共 {span_s}。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>It is on the turret with {span_s} to spare.</source>
      <translation>钢包坐上回转台，还有 {span_s}余量。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Cranes cannot pass each other, and keep {gap} m apart.</source>
      <translation>天车不能相互跨越，并须保持 {gap} 米安全距离。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Crane {crane} stands back for {span_s} while crane {other} moves job {job}. Then it goes in.</source>
      <translation>{other}号天车吊运任务 {job} 时，{crane}号天车在旁避让 {span_s}，随后再进入。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The tundish runs dry, and cast {cast} breaks: {lost_s} of casting lost.</source>
      <translation>中间包浇空，浇次 {cast} 断浇：损失浇注时间 {lost_s}。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Cast {cast} slows down for {lost_s}, but does not break.</source>
      <translation>浇次 {cast} 降速 {lost_s}，但没有断浇。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Job {job} arrives with {span_s} to spare, and cast {cast} pours on.</source>
      <translation>任务 {job} 提前 {span_s}到达，浇次 {cast} 连浇不断。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Job {job} needs {by_s} more at {station}. The cranes are planned again at once; the ghosts show the day without the delay.</source>
      <translation>任务 {job} 在 {station} 要多处理 {by_s}。天车立即重调度；虚影是没有延误时的情形。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The paper's first experiment, on its own shift: jobs {first} and {second} swap planned times. The ghosts show the shift without the swap.</source>
      <translation>论文的第一个实验（用论文的班次）：任务 {first} 与 {second} 对调计划时刻。虚影是不对调时的情形。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>{sentence} {then}</source>
      <translation>{sentence}{then}</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The paper's second experiment: crane {crane} starts with {work_s} of work behind it.</source>
      <translation>论文的第二个实验：{crane}号天车开班时已有 {work_s}的工作量。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Its neighbour takes over {count} of its moves. At the end of the shift, their workloads are {gap_s} apart.</source>
      <translation>相邻天车替它吊运 {count} 次。到班次结束，两车工作量相差 {gap_s}。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>{station} fails for {for_s}, just as job {job} is tapped for it.</source>
      <translation>任务 {job} 正要出钢，它要去的 {station} 却故障停用 {for_s}。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The cranes work on around it.</source>
      <translation>天车绕开它继续作业。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The warning comes {ahead_s} ahead: cast {cast} will break. Suppose that nobody acts.</source>
      <translation>提前 {ahead_s}发出预警：浇次 {cast} 将要断浇。假如无人处置……</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Back to the failure. The simulator tries every remedy, and finds none that helps.</source>
      <translation>回到故障发生时。仿真试遍各种补救办法，都不奏效。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Back to the failure. The simulator tries the remedies and picks the best. {remedy}.</source>
      <translation>回到故障发生时。仿真逐一试算补救办法，选出最好的：{remedy}。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The day now loses {lost_s} of casting instead of {before_s}.</source>
      <translation>全天损失的浇注时间由 {before_s}变为 {lost_s}。</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>{station} out for {for_s}</source>
      <translation>{station} 停用 {for_s}</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>A calm day</source>
      <translation>没有扰动</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>A heat {by_s} late</source>
      <translation>一炉钢晚 {by_s}</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The same, with the rescue</source>
      <translation>同样停用，及时补救</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The early warning saved {saved_s} of casting. Next: what is a better schedule worth?</source>
      <translation>提前预警挽回了 {saved_s}的浇注时间。接下来：更好的调度能带来多少收益？</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>A day in the melt shop</source>
      <translation>炼钢车间的一天</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>One heat, from tap to strand</source>
      <translation>一炉钢：从出钢到开浇</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>A heat is late</source>
      <translation>一炉钢晚了</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Planned times are swapped</source>
      <translation>计划时刻对调</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>Initial workload</source>
      <translation>初始工作量</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>A cast at risk</source>
      <translation>浇次告急</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>The rescue</source>
      <translation>保住浇次</translation>
    </message>
    <message>
      <location filename="../../core/presenting/tour.py" />
      <source>What the day showed</source>
      <translation>这一天的小结</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} must be dispatched again</source>
      <translation>任务 {job} 需要重新分派</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} goes to crane {crane}, with priority {place}</source>
      <translation>任务 {job} 分派给{crane}号天车，优先级为 {place}</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} is taken off the plan</source>
      <translation>任务 {job} 已从方案中撤下</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} is not waiting for a crane.</source>
      <translation>任务 {job} 并未等待天车。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} is already on another crane's hook.</source>
      <translation>任务 {job} 已在另一台天车的吊钩上。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Crane {crane} cannot reach {station}: its neighbour has no room to make way.</source>
      <translation>{crane}号天车到不了 {station}：相邻天车无处避让。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Crane {crane} must lower job {other} first.</source>
      <translation>{crane}号天车须先为任务 {other} 坐包。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>The ladle of job {job} only gets to {station} with job {other}, which must go first.</source>
      <translation>任务 {job} 的钢包要由任务 {other} 运到 {station}，后者必须先执行。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>{station} has no free place. Job {other} must take its ladle away before job {job}.</source>
      <translation>{station} 没有空包位。任务 {other} 必须先吊走钢包，才轮到任务 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>{station} holds one ladle. Job {other} must take its ladle away before job {job}.</source>
      <translation>{station} 只能容纳一个钢包。须先由任务 {other} 吊走钢包，才能执行任务 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} cannot go yet: the ladles in the bay would lock each other.</source>
      <translation>任务 {job} 暂不能执行：跨内的钢包会互相卡死。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>Skipped: {event}, as {reason}</source>
      <translation>已跳过：{event}，因为{reason}</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>These heats cannot be swapped, as {reason}.</source>
      <translation>这两炉不能对调，因为{reason}。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>job {job} has not been added</source>
      <translation>任务 {job} 尚未添加</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>job {job} is cancelled</source>
      <translation>任务 {job} 已取消</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>its lift has already begun</source>
      <translation>已经开始起吊</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>its lowering has already begun</source>
      <translation>已经开始坐包</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>job {job} is no longer in a cast</source>
      <translation>任务 {job} 已不在浇次中</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>the ladle of job {job} makes its moves in the other order</source>
      <translation>任务 {job} 的钢包的吊运先后与此相反</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>{caster} pours only the heats of its casts</source>
      <translation>{caster} 只浇注其浇次中的炉次</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>job {job} already has a next move</source>
      <translation>任务 {job} 已有后续任务</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>job {job} ends at another station</source>
      <translation>任务 {job} 的终点是另一个工位</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>the ladle of job {job} has left the bay</source>
      <translation>任务 {job} 的钢包已离开本跨</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>the move starts at {station}</source>
      <translation>该任务的起点就是 {station}</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>the ladle's next move already goes to {station}</source>
      <translation>该钢包的下一个任务已经是去 {station}</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>no crane could reach both ends of the move</source>
      <translation>没有天车能同时到达起点和终点</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>no crane that may carry the ladle could reach {station}</source>
      <translation>能吊这个钢包的天车都到不了 {station}</translation>
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>the ladles in the bay would lock each other</source>
      <translation>跨内的钢包会互相卡死</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>The crane is busy or broken down.</source>
      <translation>天车正忙或有故障。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>A ladle is already on the hook.</source>
      <translation>吊钩上已有钢包。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>The hook is empty.</source>
      <translation>吊钩上没有钢包。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Stop within {most} m of a station first.</source>
      <translation>请先停在距工位 {most} 米以内。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Not yet: the ladles in the bay would lock each other.</source>
      <translation>暂时不行：跨内的钢包会互相卡死。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Job {job} is not ready yet.</source>
      <translation>任务 {job} 尚未就绪。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>No ladle at {station} needs a crane.</source>
      <translation>{station} 没有待吊的钢包。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Your crane cannot take job {job} to {station}.</source>
      <translation>您的天车无法把任务 {job} 送到 {station}。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Interlock: {station} has no free place.</source>
      <translation>联锁：{station} 没有空包位。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Interlock: {station} already holds a ladle.</source>
      <translation>联锁：{station} 已有钢包。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Job {job} goes to {station}.</source>
      <translation>任务 {job} 应送往 {station}。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Another ladle is being lowered at {station}.</source>
      <translation>{station} 正有另一个钢包在坐包。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Job {job} weighs {load} t, and crane {crane} lifts only {capacity} t.</source>
      <translation>任务 {job} 重 {load} 吨，而{crane}号天车只能吊 {capacity} 吨。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>{station} is out of service.</source>
      <translation>{station} 已停用。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Interlock: stopped at the safety distance from crane {crane}.</source>
      <translation>联锁：与{crane}号天车已到安全距离，停车。</translation>
    </message>
    <message>
      <location filename="../../core/simulation/execution.py" />
      <source>The queue has moved up</source>
      <translation>排队任务递补</translation>
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Job {job} is ready at {station}</source>
      <translation>任务 {job} 在 {station} 就绪</translation>
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Crane {crane} lifts job {job} at {station}</source>
      <translation>{crane}号天车在 {station} 起吊（任务 {job}）</translation>
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Crane {crane} lowers job {job} at {station}</source>
      <translation>{crane}号天车在 {station} 坐包（任务 {job}）</translation>
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Job {job} is delivered {delay_s} late</source>
      <translation>任务 {job} 送达，延误 {delay_s}</translation>
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Job {job} is delivered without delay</source>
      <translation>任务 {job} 准时送达</translation>
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>"{name}" is unknown. {remedy}</source>
      <translation>“{name}”无法识别。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>The trainee lifts job {job}</source>
      <translation>学员起吊任务 {job}</translation>
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>The trainee lowers job {job}</source>
      <translation>学员将任务 {job} 坐包</translation>
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>Job {job} is ready</source>
      <translation>任务 {job} 就绪</translation>
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>Job {job} is called</source>
      <translation>任务 {job} 呼叫天车</translation>
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>Job {job} has come into the bay</source>
      <translation>任务 {job} 已进入本跨</translation>
    </message>
    <message>
      <location filename="../../core/simulation/scheduling.py" />
      <source>Rescheduling: {cause}</source>
      <translation>重调度：{cause}</translation>
    </message>
    <message>
      <location filename="../../core/simulation/scheduling.py" />
      <source>A station was taken out of turn</source>
      <translation>有工位未按顺序被占用</translation>
    </message>
    <message>
      <location filename="../../core/simulation/scheduling.py" />
      <source>Job {job} is overdue</source>
      <translation>任务 {job} 逾期未到</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>Study</source>
      <translation>试验</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>Ladle delay (min)</source>
      <translation>钢包延误（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>per {hours}-hour day</source>
      <translation>每天（{hours} 小时）</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>per {hours}-hour shift</source>
      <translation>每班（{hours} 小时）</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>With {name}</source>
      <translation>采用{name}</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>As it is</source>
      <translation>现状</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{case} instead of {usual}</source>
      <translation>{case}（对比 {usual}）</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{parameter} = {value} instead of {usual} ({name})</source>
      <translation>{parameter} = {value}，对比 {usual}（{name}）</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{case}: one run cannot tell; play more.</source>
      <translation>{case}：仅运行一次无法判断，请增加次数。</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>no difference that these runs can show</source>
      <translation>这些运行看不出差别</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{breaks} {period}, but no clear change in minutes lost</source>
      <translation>{period}{breaks}，但损失时间无明显变化</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{case}: {finding}.</source>
      <translation>{case}：{finding}。</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{case}: {finding} (anything from {low} min saved to {high} min lost {period}).</source>
      <translation>{case}：{finding}（{period}从少损失 {low} 分钟到多损失 {high} 分钟都有可能）。</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>very likely {low} to {high} min</source>
      <translation>很可能在 {low} 到 {high} 分钟之间</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>much the same in every run</source>
      <translation>各次运行基本相同</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{case}: {delay} {period} ({sure}), and the busiest crane works {load} % of the time, against {usual} %.</source>
      <translation>{case}：{period}{delay}（{sure}），最忙天车的利用率为 {load} %，原为 {usual} %。</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{count} min less ladle delay</source>
      <translation>钢包延误减少 {count} 分钟</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{count} min more ladle delay</source>
      <translation>钢包延误增加 {count} 分钟</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{lost} {period} ({sure}) and {breaks}</source>
      <translation>{period}{lost}（{sure}），{breaks}</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{count} min less casting lost</source>
      <translation>浇注损失减少 {count} 分钟</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{count} min more casting lost</source>
      <translation>浇注损失增加 {count} 分钟</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{tonnes} t of steel</source>
      <translation>{tonnes} 吨钢</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{steel}, or {money}</source>
      <translation>{steel}，合 {money}</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{finding}, which gains about {worth}</source>
      <translation>{finding}，约多产 {worth}</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{finding}, which costs about {worth}</source>
      <translation>{finding}，约少产 {worth}</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>Each case played the scenario {runs} times, with the same random trouble ({rate} an hour). Figures are averages for one play, not scaled to 24 hours.</source>
      <translation>每种方案都将场景运行 {runs} 次，随机扰动相同（每小时 {rate} 次）。数字为单次运行的平均值，未折算到 24 小时。</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>Both sides use the same scheduler: {name}.</source>
      <translation>两种方案使用同一种自动调度：{name}。</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>Better dispatching alone may remove much of any loss. Before you decide, ask again with {name} as the scheduler today.</source>
      <translation>仅靠改进调度就可能消除大部分损失。决定之前，请把现用自动调度改为“{name}”再算一次。</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>“Very likely” is the 95 % confidence interval (Student's t) of the mean of {runs} paired differences, with seed {seed}. A difference is stated only if that interval excludes zero.</source>
      <translation>“很可能”指 {runs} 个配对差值均值的 95 % 置信区间（t 分布），随机种子为 {seed}。仅当区间不含零时才认定有差别。</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>baseline</source>
      <translation>基准</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>better</source>
      <translation>更优</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>worse</source>
      <translation>更差</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>no clear difference</source>
      <translation>无明显差异</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>no clear change in breaks</source>
      <translation>断浇次数无明显变化</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>one break fewer</source>
      <translation>断浇减少 1 次</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>one break more</source>
      <translation>断浇增加 1 次</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{count} fewer breaks</source>
      <translation>断浇减少 {count} 次</translation>
    </message>
    <message>
      <location filename="../../core/study/answers.py" />
      <source>{count} more breaks</source>
      <translation>断浇增加 {count} 次</translation>
    </message>
    <message>
      <location filename="../../core/study/fleet.py" />
      <source>Crane {crane} cannot be spared: it is the only one.</source>
      <translation>{crane}号天车不能停用：它是唯一的天车。</translation>
    </message>
    <message>
      <location filename="../../core/study/fleet.py" />
      <source>Crane {crane} cannot be spared: no other could do {count} of the moves, such as job {job} from {origin} to {destination}.</source>
      <translation>{crane}号天车不能停用：有 {count} 次吊运其他天车无法完成，例如从 {origin} 到 {destination} 的任务 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/study/generate.py" />
      <source>A shift has 1 to {jobs} jobs and 1 to {cranes} cranes, and lasts up to {hours} hours.</source>
      <translation>一个班次可有 1 到 {jobs} 个任务、1 到 {cranes} 台天车，最长 {hours} 小时。</translation>
    </message>
    <message>
      <location filename="../../core/study/melt_shop.py" />
      <source>A day has 1 to {heats} heats, up to {jobs} jobs and 1 to {cranes} cranes, and lasts up to {hours} hours.</source>
      <translation>一天可有 1 至 {heats} 个炉次、最多 {jobs} 个任务、1 至 {cranes} 台天车，最长 {hours} 小时。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>Would another crane pay?</source>
      <translation>增加一台天车划算吗？</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>With another crane {where}</source>
      <translation>在{where}增加一台天车</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>With another {load} t crane {where}</source>
      <translation>在{where}增加一台 {load} t 天车</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>A bay has room for at most {most} cranes.</source>
      <translation>一个跨最多容纳 {most} 台天车。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>Give the new crane a position from 1 to {most}.</source>
      <translation>新天车的位置应为 1 到 {most}。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>Breakdowns strike the same cranes on both sides, and so never the new one.</source>
      <translation>两种方案中发生故障的天车相同，因此新天车不会故障。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>The rail must then run from {low} to {high} m to keep all in reach.</source>
      <translation>此时轨道须从 {low} m 延伸到 {high} m，才能到达所有工位。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>Would faster cranes or hoists pay?</source>
      <translation>提高走行或起升速度划算吗？</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>With travel {travel} % faster</source>
      <translation>走行提速 {travel} %</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>With hoists {hoist} % faster</source>
      <translation>起升提速 {hoist} %</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>With travel {travel} % and hoists {hoist} % faster</source>
      <translation>走行提速 {travel} %、起升提速 {hoist} %</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>Would another place at a station help?</source>
      <translation>给工位增加一个包位有用吗？</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>With another place at {station}</source>
      <translation>{station} 增加一个包位</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>A station has at most {most} places.</source>
      <translation>一个工位最多有 {most} 个包位。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>The station holds one more ladle, and still treats one at a time.</source>
      <translation>该工位可多放一个钢包，但仍一次只处理一个。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>What if a crane is away for maintenance?</source>
      <translation>一台天车检修会怎样？</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>With crane {crane} stopped for {hours} h from hour {start}</source>
      <translation>{crane}号天车从第 {start} 小时起停机 {hours} 小时</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>With crane {crane} away</source>
      <translation>{crane}号天车检修</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>The stop begins after the last planned move. Begin it by hour {hour}.</source>
      <translation>停机开始于最后一次计划吊运之后。请最迟从第 {hour} 小时开始。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>Say for how many hours the crane is away, or begin at hour 0.</source>
      <translation>请给出天车检修的小时数，或从第 0 小时开始。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>The crane stops where it stands, even with a ladle, and no other can pass it. Parking it first may lose much less.</source>
      <translation>天车原地停机（即使吊着钢包），其他天车无法越过。先开到一旁停放，损失可能小得多。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>The crane is parked throughout at the end of its rail, out of the way.</source>
      <translation>该天车全程停在其轨道端部，不妨碍作业。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>Cranes cannot pass, so these stand idle behind it: {names}.</source>
      <translation>天车不能互相越过，因此被挡在其后的天车也停用：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>Would a better scheduler pay?</source>
      <translation>换用更好的自动调度划算吗？</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>left of crane {crane}</source>
      <translation>{crane}号天车左侧</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>right of crane {crane}</source>
      <translation>{crane}号天车右侧</translation>
    </message>
    <message>
      <location filename="../../core/study/questions.py" />
      <source>{word} is unknown. {remedy}</source>
      <translation>{word} 无法识别。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/study/study.py" />
      <source>The new scheduler is the one in use today. Choose another.</source>
      <translation>新的自动调度与现用的相同。请另选一个。</translation>
    </message>
    <message>
      <location filename="../../core/study/study.py" />
      <source>Choose at least one scheduler.</source>
      <translation>请至少选择一种自动调度。</translation>
    </message>
    <message>
      <location filename="../../core/study/study.py" />
      <source>Give 1 to {most} values to sweep over.</source>
      <translation>请给出 1 到 {most} 个参数取值。</translation>
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>Speed (m/s)</source>
      <translation>速度（米/秒）</translation>
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>Safety distance (m)</source>
      <translation>安全距离（米）</translation>
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>Forecast error (s)</source>
      <translation>预报误差（秒）</translation>
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>Lead of the call (s)</source>
      <translation>呼叫提前量（秒）</translation>
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>{name} = {value} cannot be used. Give a value from {least} to {most}.</source>
      <translation>{name} = {value} 不可用。请给出 {least} 到 {most} 之间的值。</translation>
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>With {name} = {value}, {rule}</source>
      <translation>当 {name} = {value} 时，{rule}</translation>
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>{value} is not a list of numbers. Write it like 1, 2, 3.</source>
      <translation>{value} 不是一组数字。请写成 1, 2, 3 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Policy</source>
      <translation>调度方法</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Strategy</source>
      <translation>策略</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Change</source>
      <translation>变化</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Efficiency</source>
      <translation>效率</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Utilisation</source>
      <translation>利用率</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Median total (s)</source>
      <translation>总罚值中位数（秒）</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>5 % to 95 % of runs (s)</source>
      <translation>5%～95% 分位（秒）</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>95 % confidence</source>
      <translation>95% 置信区间</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Verdict</source>
      <translation>结论</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Change (min)</source>
      <translation>变化（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Very likely (min)</source>
      <translation>很可能的范围（分钟）</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>{parameter} = {value}</source>
      <translation>{parameter} = {value}</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>{parameter} = {value}; {name}</source>
      <translation>{parameter} = {value}；{name}</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Runs: {runs}, with the same disturbances in every case. The change is the geometric mean of each run's total over the baseline's.</source>
      <translation>每种工况运行 {runs} 次，所受扰动相同。“变化”是各次总罚值与基准之比的几何平均。</translation>
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>At {value}, the rail must run from {low} to {high} m to keep all in reach.</source>
      <translation>取 {value} 时，轨道须从 {low} 米延伸到 {high} 米，各处才都能到达。</translation>
    </message>
    <message>
      <location filename="../../core/tables/carrying.py" />
      <source>is not a crane of this bay. {remedy}</source>
      <translation>不是本跨的天车。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/tables/carrying.py" />
      <source>is not a ladle's weight. Give it in tonnes, or put kg in the header.</source>
      <translation>不是钢包的重量。请以吨为单位填写，或在表头注明 kg。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>Heats that end at no caster are in no cast: {heats}.</source>
      <translation>这些炉次的终点不是连铸机，不编入浇次：{heats}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>{column} is read as each heat's place in its cast.</source>
      <translation>“{column}”列按炉次在浇次中的顺序号读取。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>With no end of casting given, these heats pour until the next one opens: {heats}.</source>
      <translation>这些炉次没有停浇时间，按浇到下一炉开浇计：{heats}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>These pour as long as the heat before: {heats}.</source>
      <translation>这些炉次的浇注时长按前一炉计：{heats}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>With no end of casting given, these heats pour for the usual {pour_s}: {heats}.</source>
      <translation>这些炉次没有停浇时间，按通常的 {pour_s} 计：{heats}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>Heats with no cast join the one that they follow, or else begin one: {heats}.</source>
      <translation>这些炉次没有浇次号，紧接前一炉的并入其浇次，否则另开浇次：{heats}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>Casts that another interrupts are split: {casts}.</source>
      <translation>这些浇次中间插入了别的浇次，已拆开：{casts}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>A cast pours one heat straight after another, so these open at another time than the table says: {heats}.</source>
      <translation>同一浇次的炉次首尾相接，所以这些炉次的开浇时间与表中不同：{heats}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>Make casts of them</source>
      <translation>编为浇次</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>No casts</source>
      <translation>不编浇次</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>no column names casts, but some heats are poured one straight after another.</source>
      <translation>表中没有浇次列，但有些炉次是连续浇注的。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>Heats that are poured one straight after another form a cast.</source>
      <translation>连续浇注的炉次已编为一个浇次。</translation>
    </message>
    <message>
      <location filename="../../core/tables/casts.py" />
      <source>No column names casts, so there are none.</source>
      <translation>表中没有浇次列，因此未编浇次。</translation>
    </message>
    <message>
      <location filename="../../core/tables/durations.py" />
      <source>Hours and minutes</source>
      <translation>时:分</translation>
    </message>
    <message>
      <location filename="../../core/tables/durations.py" />
      <source>Minutes and seconds</source>
      <translation>分:秒</translation>
    </message>
    <message>
      <location filename="../../core/tables/durations.py" />
      <source>is read as {length_s}, which is unusually long.</source>
      <translation>读作 {length_s}，长得反常。</translation>
    </message>
    <message>
      <location filename="../../core/tables/durations.py" />
      <source>Check {cell}</source>
      <translation>请核对{cell}</translation>
    </message>
    <message>
      <location filename="../../core/tables/durations.py" />
      <source>would be {length_s}, which is far too long for a treatment.</source>
      <translation>相当于 {length_s}，作为处理时长太长了。</translation>
    </message>
    <message>
      <location filename="../../core/tables/durations.py" />
      <source>has no unit.</source>
      <translation>没有单位。</translation>
    </message>
    <message>
      <location filename="../../core/tables/durations.py" />
      <source>may be hours and minutes, or minutes and seconds.</source>
      <translation>可能是“时:分”，也可能是“分:秒”。</translation>
    </message>
    <message>
      <location filename="../../core/tables/durations.py" />
      <source>is not a duration. Write it like 30 min or 0:30:00.</source>
      <translation>不是时长。请写成 30 min 或 0:30:00 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Load</source>
      <translation>载荷</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Date</source>
      <translation>日期</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Stage</source>
      <translation>工序</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Start and end</source>
      <translation>起止时间</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Treatment</source>
      <translation>处理时长</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>After</source>
      <translation>前序任务</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Stage {number} station</source>
      <translation>工序{number}工位</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Stage {number} kind of unit</source>
      <translation>工序 {number} 设备类型</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Stage {number} start</source>
      <translation>工序{number}开始</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Stage {number} end</source>
      <translation>工序{number}结束</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Stage {number} start and end</source>
      <translation>工序 {number} 起止时间</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Stage {number} treatment</source>
      <translation>工序 {number} 处理时长</translation>
    </message>
    <message>
      <location filename="../../core/tables/fields.py" />
      <source>Crane to stage {number}</source>
      <translation>吊往工序 {number} 的天车</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/grid.py" />
      <source>this workbook is damaged, or of a kind that cannot be read. Open it in Excel and save it as .xlsx, without a password.</source>
      <translation>工作簿已损坏，或格式无法读取。请用 Excel 打开并另存为不带密码的 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/grid.py" />
      <source>the workbook has a password. Save a copy without one.</source>
      <translation>工作簿设有密码。请另存一份不带密码的副本。</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/grid.py" />
      <source>the workbook unpacks to more than {most} MB. Copy the jobs into a new workbook.</source>
      <translation>工作簿解压后超过 {most} MB。请把任务复制到新工作簿中。</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/grid.py" />
      <source>the workbook has more than {most} sheets. Copy the jobs into a new workbook.</source>
      <translation>工作簿的工作表超过 {most} 个。请把任务复制到新的工作簿。</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/strangers.py" />
      <source>this is {kind}, not a table. Choose an Excel workbook or a CSV file.</source>
      <translation>这是{kind}，不是表格。请选择 Excel 工作簿或 CSV 文件。</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/strangers.py" />
      <source>this is a document or a presentation, such as Word's. Copy its table into Excel.</source>
      <translation>这是文档或演示文稿（如 Word 文件）。请把其中的表格复制到 Excel。</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/strangers.py" />
      <source>this is a zip or other archive. Unpack it, and choose the table in it.</source>
      <translation>这是压缩包。请先解压，再选择其中的表格。</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/strangers.py" />
      <source>this is a scenario or a recording, not a table. Use File &gt; Open.</source>
      <translation>这是场景或录制文件，不是表格。请使用“文件 &gt; 打开”。</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/strangers.py" />
      <source>a PDF file</source>
      <translation>PDF 文件</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/strangers.py" />
      <source>a picture</source>
      <translation>图片</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/strangers.py" />
      <source>a database</source>
      <translation>数据库</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/strangers.py" />
      <source>a JSON file</source>
      <translation>JSON 文件</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>the file's encoding is uncertain.</source>
      <translation>无法确定文件编码。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>{encoding}: {sample}</source>
      <translation>{encoding}：{sample}</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>several sheets hold jobs.</source>
      <translation>多个工作表含有任务。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>only a hidden sheet seems to hold jobs.</source>
      <translation>似乎只有隐藏的工作表里有任务。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>{name}</source>
      <translation>{name}</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>The sheet {name} is a hidden one.</source>
      <translation>工作表 {name} 是隐藏的。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Sheets that are not imported: {names}.</source>
      <translation>未导入的工作表：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Hidden sheets that are not imported: {names}.</source>
      <translation>未导入的隐藏工作表：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>there is no sheet {name}. {remedy}</source>
      <translation>没有工作表 {name}。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>there is no column {name}. {remedy}</source>
      <translation>没有 {name} 这一列。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>the table names {stations} stations and {cranes} cranes, but a bay has at most {most_stations} and {most_cranes}. Check what the columns hold.</source>
      <translation>表中有 {stations} 个工位、{cranes} 台天车，而一跨最多 {most_stations} 个工位、{most_cranes} 台天车。请核对各列的含义。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Stations are read as: {pairs}.</source>
      <translation>工位对应如下：{pairs}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Stations that are left out: {names}.</source>
      <translation>不导入的工位：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>The bay's earlier casts are removed with the jobs that they poured.</source>
      <translation>车间原有的浇次已随其任务一并删除。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>A stage is left out: the stations in {names} are not imported. A stage needs times.</source>
      <translation>有工序未导入：{names} 列的工位被略去。每道工序都需要时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Columns that are not imported: {names}.</source>
      <translation>未导入的列：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Hidden columns are imported too: {names}.</source>
      <translation>隐藏的列也已导入：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>the id {name} is also in row {row}. Give each its own, or take the ids from another column (--column id=HEADER).</source>
      <translation>编号 {name} 也出现在第 {row} 行。请使用不同的编号，或改用另一列作编号（--column id=列名）。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Event {number} is removed, as it does not fit the new jobs: {event}.</source>
      <translation>事件 {number} 与新任务不符，已删除：{event}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Events kept from the bay's scenario: {count}.</source>
      <translation>沿用原场景中的 {count} 个事件。</translation>
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>there are no rows under the header. Add the jobs.</source>
      <translation>表头下没有数据行。请添加任务。</translation>
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>the columns {titles} all hold "{name}". Rename or leave out all but one.</source>
      <translation>{titles} 这几列都表示“{name}”。请只保留一列，其余改名或不导入。</translation>
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>With no end given, these last stays take no time: {heats}.</source>
      <translation>这些炉次的最后一道工序没有结束时间，时长按零计：{heats}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/mappings.py" />
      <source>this is no mapping file, or it is damaged ({cause}). Make the mapping again.</source>
      <translation>这不是映射文件，或文件已损坏（{cause}）。请重新建立映射。</translation>
    </message>
    <message>
      <location filename="../../core/tables/moves.py" />
      <source>is no job of this table. Give the job that brings the ladle, or nothing.</source>
      <translation>不是本表中的任务。请填写运来该钢包的任务，或留空。</translation>
    </message>
    <message>
      <location filename="../../core/tables/moves.py" />
      <source>Rows with no dwell, which is then 0: {count}, the first in row {row}.</source>
      <translation>有 {count} 行未填停留时间，按 0 计，首次出现在第 {row} 行。</translation>
    </message>
    <message>
      <location filename="../../core/tables/moves.py" />
      <source>No column holds ids, so the rows are numbered from 1.</source>
      <translation>没有编号列，各行从 1 开始编号。</translation>
    </message>
    <message>
      <location filename="../../core/tables/moves.py" />
      <source>These rows begin elsewhere than their heat's move before ended, so the ladle is taken to get there by car: {rows}.</source>
      <translation>这些行的起点不是该炉次上一次吊运的终点，按钢包由台车送达计：{rows}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/moves.py" />
      <source>Moves after casting carry an empty ladle: rows {rows}.</source>
      <translation>浇注之后的吊运按空包计：第 {rows} 行。</translation>
    </message>
    <message>
      <location filename="../../core/tables/moves.py" />
      <source>No column holds treatments, so each lasts until the next move.</source>
      <translation>表中没有处理时长列，每次处理按持续到下一次吊运计。</translation>
    </message>
    <message>
      <location filename="../../core/tables/pasted.py" />
      <source>{doubt} Write it in full, or import the file to be asked.</source>
      <translation>{doubt}请写完整，或改为导入文件，届时可以选择。</translation>
    </message>
    <message>
      <location filename="../../core/tables/preview.py" />
      <source>No remembered mapping is used. {file}: {problem}</source>
      <translation>未使用已记住的映射。{file}：{problem}</translation>
    </message>
    <message>
      <location filename="../../core/tables/preview.py" />
      <source>These casters get two places: {names}.</source>
      <translation>这些连铸机改为两个包位：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Seconds</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Minutes</source>
      <translation>分钟</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Hours</source>
      <translation>小时</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Row {row} holds totals, so it is no job.</source>
      <translation>第 {row} 行是合计，不作为任务。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>{value} stands beyond the last header. Give its column a header, or put quotes around a cell that contains the separator.</source>
      <translation>{value} 位于最后一个表头之外。请给该列加上表头，或给含分隔符的单元格加上引号。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Rows with no station or time are left out: {rows}.</source>
      <translation>这些行没有工位和时间，未导入：{rows}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Rows above the header are left out: {rows}.</source>
      <translation>表头上方的这些行未导入：{rows}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>some rows are hidden or filtered out: {rows}.</source>
      <translation>有些行被隐藏或筛选掉了：{rows}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Import them too</source>
      <translation>一并导入</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Leave them out</source>
      <translation>不导入这些行</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Hidden or filtered rows are left out: {rows}.</source>
      <translation>隐藏或被筛选掉的行未导入：{rows}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Hidden or filtered rows are imported too: {rows}.</source>
      <translation>隐藏或被筛选掉的行也已导入：{rows}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>row {row}, {column}: {value} {rule}</source>
      <translation>第 {row} 行，{column}：{value} {rule}</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>is a formula with no result. Mend it in Excel, and save the file there.</source>
      <translation>是没有计算结果的公式。请在 Excel 中修正并保存。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>row {row}: {rule}</source>
      <translation>第 {row} 行：{rule}</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>no column holds "{name}". Give one the header "{field}", or assign one to it.</source>
      <translation>找不到“{name}”列。请把某一列的表头改为“{field}”，或为其指定一列。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>{column} is empty. Fill it in, or delete the row.</source>
      <translation>{column} 为空。请填写，或删除该行。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>is a date or time, not an id. Format the column as text.</source>
      <translation>是日期或时间，不是编号。请把该列设为文本格式。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>has lost digits in Excel. Format the column as text, and save it again.</source>
      <translation>在 Excel 中丢失了位数。请把该列设为文本格式后重新保存。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>is not a station of this bay. {remedy}</source>
      <translation>不是本跨的工位。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>({name}) {rule}</source>
      <translation>（{name}）{rule}</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Use a station of the bay.</source>
      <translation>请使用本跨的工位。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>may be {one} or {other}.</source>
      <translation>可能是 {one}，也可能是 {other}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Decimal point: 1,234.5</source>
      <translation>点号作小数点：1,234.5</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Decimal comma: 1.234,5</source>
      <translation>逗号作小数点：1.234,5</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>is out of range. Keep it between 0 and 366 days.</source>
      <translation>超出范围。应在 0 到 366 天之间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>the table has more than {most} jobs. Split it.</source>
      <translation>表中任务超过 {most} 个。请拆分表格。</translation>
    </message>
    <message>
      <location filename="../../core/tables/sheet.py" />
      <source>the table reaches row {row} and column {column}. The limits are {jobs} jobs, {rows} rows, {columns} columns and {cells} cells. Delete stray cells, or split the table.</source>
      <translation>表格一直延伸到第 {row} 行、第 {column} 列。上限为 {jobs} 个任务、{rows} 行、{columns} 列、{cells} 个单元格。请删除多余的单元格，或拆分表格。</translation>
    </message>
    <message>
      <location filename="../../core/tables/source.py" />
      <source>the file is empty. Put a header row and the jobs in it.</source>
      <translation>文件为空。请填入表头行和任务。</translation>
    </message>
    <message>
      <location filename="../../core/tables/source.py" />
      <source>row {row}: a quotation mark is not closed, or a cell is far too long. Mend that row.</source>
      <translation>第 {row} 行：引号未闭合，或单元格内容过长。请修正该行。</translation>
    </message>
    <message>
      <location filename="../../core/tables/stays.py" />
      <source>Treatments that follow at one station are one stay: {count}.</source>
      <translation>在同一工位接连进行的处理已合并为一次停留：{count} 处。</translation>
    </message>
    <message>
      <location filename="../../core/tables/stays.py" />
      <source>Heats with one stage need no crane, and are left out: {heats}.</source>
      <translation>这些炉次只有一道工序，不需要天车，未导入：{heats}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/stays.py" />
      <source>no heat has two stages, so nothing is moved. Check what the columns hold.</source>
      <translation>没有一个炉次有两道工序，因此无需吊运。请核对各列的含义。</translation>
    </message>
    <message>
      <location filename="../../core/tables/stays.py" />
      <source>Rows with no heat belong to the heat above: {rows}.</source>
      <translation>这些行没有炉次号，按上一行的炉次计：{rows}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/stays.py" />
      <source>no column says at which station {title} is. Add one, or say which station {name} stands for.</source>
      <translation>没有一列说明 {title} 在哪个工位。请加上这一列，或指定 {name} 对应的工位。</translation>
    </message>
    <message>
      <location filename="../../core/tables/stays.py" />
      <source>is before the stage's start. Correct one of them.</source>
      <translation>早于该工序的开始时刻。请更正其中之一。</translation>
    </message>
    <message>
      <location filename="../../core/tables/stays.py" />
      <source>is before the heat leaves {station}. Correct the times.</source>
      <translation>早于该炉次离开 {station} 的时刻。请更正时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/stays.py" />
      <source>is {length_s} after the heat's time before, which is far too long. Correct it, unless it is meant.</source>
      <translation>比该炉次的前一个时间晚 {length_s}，间隔太长。如非本意，请更正。</translation>
    </message>
    <message>
      <location filename="../../core/tables/stays.py" />
      <source>It is meant</source>
      <translation>确实如此</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>BOF station</source>
      <translation>转炉工位</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>BOF start</source>
      <translation>转炉开始</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>BOF end</source>
      <translation>转炉结束</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>EAF station</source>
      <translation>电炉工位</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>EAF start</source>
      <translation>电炉开始</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>EAF end</source>
      <translation>电炉结束</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Caster station</source>
      <translation>连铸工位</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Caster start</source>
      <translation>连铸开始</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Caster end</source>
      <translation>连铸结束</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Transfer car station</source>
      <translation>过跨车工位</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Transfer car start</source>
      <translation>过跨车开始</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Transfer car end</source>
      <translation>过跨车结束</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Refining station</source>
      <translation>精炼工位</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Refining start</source>
      <translation>精炼开始</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Refining end</source>
      <translation>精炼结束</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Stations</source>
      <translation>工位</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>{unit} station</source>
      <translation>{unit}工位</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>{unit} start</source>
      <translation>{unit}开始</translation>
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>{unit} end</source>
      <translation>{unit}结束</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>is a negative time. Correct it.</source>
      <translation>是负的时间。请更正。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>holds two times. Choose "Start and end" as its meaning.</source>
      <translation>含有两个时间。请把这一列的含义选为“起止时间”。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>is not a time. Write it like 2026-03-14 23:50 or 23:50, or in seconds.</source>
      <translation>不是时间。请写成 2026-03-14 23:50 或 23:50 的形式，或写秒数。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>is not written like the other times. Write it like 23:50.</source>
      <translation>与其他时间的写法不一致。请写成 23:50 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>Excel dates</source>
      <translation>Excel 日期</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>Clock times: 2350 is 23:50</source>
      <translation>钟点：2350 即 23:50</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>Times with no unit are seconds from the start of the shift.</source>
      <translation>不带单位的时间按开班后的秒数计。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>has no unit, and may be a time since the start, a clock time or an Excel date.</source>
      <translation>没有单位，可能是开班后经过的时间、钟点或 Excel 日期。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>{order}: {day}</source>
      <translation>{order}：{day}</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>can be read as more than one date.</source>
      <translation>可以理解为不止一个日期。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>has day and month in another order than the rest. Write it like 2026-03-14.</source>
      <translation>的日、月顺序与其余日期不同。请写成 2026-03-14 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>The rows run on from day to day</source>
      <translation>各行按顺序逐日延续</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>All on one calendar day</source>
      <translation>都在同一天</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>One shift over midnight, in any order</source>
      <translation>一个跨午夜的班次，顺序不限</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>has no date, and the rows' order does not settle its day.</source>
      <translation>没有日期，从行的顺序也无法判断是哪一天。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>The shift starts at {time}, the table's first time.</source>
      <translation>班次从表中最早的时刻 {time} 开始。</translation>
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>The shift's start moves from {old} to {time}, the table's first time.</source>
      <translation>班次的开始时刻由 {old} 改为表中最早的时刻 {time}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/title_date.py" />
      <source>Day first</source>
      <translation>日在前</translation>
    </message>
    <message>
      <location filename="../../core/tables/title_date.py" />
      <source>Month first</source>
      <translation>月在前</translation>
    </message>
    <message>
      <location filename="../../core/tables/title_date.py" />
      <source>Year first</source>
      <translation>年在前</translation>
    </message>
    <message>
      <location filename="../../core/tables/title_date.py" />
      <source>{word} is not a date. Write it like 2026-03-14.</source>
      <translation>{word} 不是日期。请写成 2026-03-14 这样。</translation>
    </message>
    <message>
      <location filename="../../core/tables/title_date.py" />
      <source>the date above the header can be read in more than one way.</source>
      <translation>表头上方的日期有不止一种读法。</translation>
    </message>
    <message>
      <location filename="../../core/tables/title_date.py" />
      <source>The plan's date is {day}, as its title says.</source>
      <translation>按标题，计划日期为 {day}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/workbook.py" />
      <source>this web page only points to its sheets, which are in a folder beside it. Open it in Excel and save it as .xlsx, or choose sheet001.htm in that folder.</source>
      <translation>此网页只是索引，工作表在它旁边的文件夹里。请用 Excel 打开并另存为 .xlsx，或选择该文件夹中的 sheet001.htm。</translation>
    </message>
    <message>
      <location filename="../../core/tables/workbook.py" />
      <source>this is a web page or XML with no table in it. Export the table again, as .xlsx.</source>
      <translation>这是不含表格的网页或 XML。请重新导出为 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/text.py" />
      <source>{count} s</source>
      <translation>{count} 秒</translation>
    </message>
    <message>
      <location filename="../../core/text.py" />
      <source>{count} h</source>
      <translation>{count} 小时</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Job {job} is called: {origin} → {destination}. Choose its crane.</source>
      <translation>任务 {job} 呼叫天车：{origin} → {destination}。请选择天车。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Every called job has a crane.</source>
      <translation>已呼叫的任务都已分派天车。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Your crane has broken down. Wait for the repair.</source>
      <translation>您的天车发生故障，请等待修复。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>You have no job for now.</source>
      <translation>您暂时没有任务。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Take job {job} from {origin} to {destination}.</source>
      <translation>请执行任务 {job}：从 {origin} 吊往 {destination}。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>{order} Crane {crane} is waiting for you to make room.</source>
      <translation>{order}{crane}号天车正在等您让位。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Wait until the crane is free to move.</source>
      <translation>请等待，天车暂时不能移动。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Wait here until the ladle is ready.</source>
      <translation>在此等待钢包就绪。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Wait here: it is not your turn yet.</source>
      <translation>请原地等待，还没轮到您。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Lower the ladle now.</source>
      <translation>现在坐包。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Lift the ladle now.</source>
      <translation>现在起吊。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Wait here, out of the other cranes' way.</source>
      <translation>请在此等待，不要挡住其他天车。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Travel to {station}.</source>
      <translation>请开往 {station}。</translation>
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Go to {x} m and wait: another crane has priority.</source>
      <translation>请开到 {x} 米处等待，另一台天车优先。</translation>
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>No lesson is under way.</source>
      <translation>当前没有进行中的课程。</translation>
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>An exam has no hints, take-backs, pauses or live trouble.</source>
      <translation>考试中没有提示，不能悔步、暂停，也不能临时加故障。</translation>
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>Job {job} is ready, and has no crane</source>
      <translation>任务 {job} 已就绪，但还没有天车</translation>
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>Choose a crane for job {job} first.</source>
      <translation>请先为任务 {job} 选择天车。</translation>
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>Choose two heats of one caster.</source>
      <translation>请选择同一台连铸机的两炉。</translation>
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>Job {late} will come too late, and its cast will break. Swap it with job {job}.</source>
      <translation>任务 {late} 赶不上，会造成断浇。请把它与任务 {job} 对调。</translation>
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>{why} In order of priority, job→crane: {plan}</source>
      <translation>{why}按优先级排列（任务→天车）：{plan}</translation>
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>The scheduler's way</source>
      <translation>自动调度的做法</translation>
    </message>
    <message>
      <location filename="../../core/training/database.py" />
      <source>the training records are locked by another program. Close it, or try again in a moment. Nothing is lost.</source>
      <translation>培训记录正被另一个程序锁定。请关闭该程序，或稍后再试。记录不会丢失。</translation>
    </message>
    <message>
      <location filename="../../core/training/database.py" />
      <source>the training records cannot be used ({cause}). Nothing in them was changed. If the file is damaged, move it away to start new records.</source>
      <translation>培训记录无法使用（{cause}），其内容未被更改。若文件已损坏，请将它移走，即可建立新记录。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>Better: {sentence}</source>
      <translation>更好的做法：{sentence}</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>You kept your plan after this: {event}.</source>
      <translation>出现这一情况后您没有改计划：{event}。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>You left job {job} with crane {crane}.</source>
      <translation>您仍让{crane}号天车吊任务 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>You gave job {job} to crane {crane}.</source>
      <translation>您把任务 {job} 派给了{crane}号天车。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>Better: give job {job} to crane {crane}.</source>
      <translation>更好的做法：把任务 {job} 派给{crane}号天车。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>You put job {first} before job {second}.</source>
      <translation>您把任务 {first} 排在了任务 {second} 之前。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>Better: put job {first} before job {second}.</source>
      <translation>更好的做法：把任务 {first} 排在任务 {second} 之前。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>Better: swap job {first} and job {second}.</source>
      <translation>更好的做法：对调任务 {first} 和任务 {second}。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>You kept the pouring order.</source>
      <translation>您没有调整浇注顺序。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>You swapped job {first} and job {second}.</source>
      <translation>您对调了任务 {first} 和任务 {second}。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>Better: keep the pouring order.</source>
      <translation>更好的做法：保持原浇注顺序。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>You left job {job} without a crane for {late_s} after its call.</source>
      <translation>任务 {job} 要车后过了 {late_s}，您才派车。</translation>
    </message>
    <message>
      <location filename="../../core/training/dispatch_faults.py" />
      <source>Better: choose its crane at the call.</source>
      <translation>更好的做法：一要车就派车。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>You lifted job {job}, but had been given job {other}.</source>
      <translation>您吊起了任务 {job}，而派给您的是任务 {other}。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>Better: take job {job} first.</source>
      <translation>更好的做法：先吊任务 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>You stood {place}, and blocked crane {crane} for {span_s}.</source>
      <translation>您停{place}，挡了{crane}号天车 {span_s}。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>Better: make room as soon as crane {crane} needs it.</source>
      <translation>更好的做法：{crane}号天车一需要就让车。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>You travelled {x} m the wrong way, or too far.</source>
      <translation>您开反了方向或开过了头，多走了 {x} 米。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>Better: go straight to where you are needed, and wait there.</source>
      <translation>更好的做法：直接开到要去的位置，在那里等候。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>You left job {job} waiting for {span_s}.</source>
      <translation>您让任务 {job} 等了 {span_s}。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>Better: fetch each ladle as soon as it is given to you.</source>
      <translation>更好的做法：接到任务就去吊包。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>You took job {job} out of its turn.</source>
      <translation>还没轮到，您就吊了任务 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>Better: let the crane with priority go first.</source>
      <translation>更好的做法：让优先的天车先走。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>You waited {place}, away from the next work.</source>
      <translation>您停{place}等候，离下一项作业太远。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>You lifted job {job} {late_s} later than you could have.</source>
      <translation>任务 {job} 本可以早 {late_s}起吊。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>Better: be over the ladle when it is ready, and lift at once.</source>
      <translation>更好的做法：提前到钢包上方，就绪后立即起吊。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>You lowered job {job} {late_s} later than you could have.</source>
      <translation>任务 {job} 本可以早 {late_s}坐包。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>Better: travel without a stop, and lower at once.</source>
      <translation>更好的做法：中途不停，到位后立即坐包。</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>at {station}</source>
      <translation>在 {station}</translation>
    </message>
    <message>
      <location filename="../../core/training/drive_faults.py" />
      <source>at {x} m</source>
      <translation>在 {x} 米处</translation>
    </message>
    <message>
      <location filename="../../core/training/effects.py" />
      <source>Cast {cast} broke waiting for job {job}, and lost {lost_s}.</source>
      <translation>浇次 {cast} 因等任务 {job} 而断浇，损失 {lost_s}。</translation>
    </message>
    <message>
      <location filename="../../core/training/effects.py" />
      <source>Cast {cast} was slowed for {lost_s}, waiting for job {job}.</source>
      <translation>浇次 {cast} 因等任务 {job} 而降速 {lost_s}。</translation>
    </message>
    <message>
      <location filename="../../core/training/effects.py" />
      <source>That put cast {cast} at risk, though it was made good later.</source>
      <translation>这使浇次 {cast} 出现险情，后来才得以挽回。</translation>
    </message>
    <message>
      <location filename="../../core/training/effects.py" />
      <source>The cranes travelled {x} m further.</source>
      <translation>天车多走了 {x} 米。</translation>
    </message>
    <message>
      <location filename="../../core/training/effects.py" />
      <source>The cranes' workloads ended {span_s} further apart.</source>
      <translation>各天车的工作量差距加大了 {span_s}。</translation>
    </message>
    <message>
      <location filename="../../core/training/effects.py" />
      <source>Job {job} was held up for {span_s}.</source>
      <translation>任务 {job} 被耽误了 {span_s}。</translation>
    </message>
    <message>
      <location filename="../../core/training/effects.py" />
      <source>Job {job} was held up for {span_s}, and other moves for {more_s} in all.</source>
      <translation>任务 {job} 被耽误了 {span_s}，其他吊运共耽误 {more_s}。</translation>
    </message>
    <message>
      <location filename="../../core/training/goals.py" />
      <source>times</source>
      <translation>次</translation>
    </message>
    <message>
      <location filename="../../core/training/goals.py" />
      <source>min</source>
      <translation>分钟</translation>
    </message>
    <message>
      <location filename="../../core/training/goals.py" />
      <source>Casting lost, beyond the scheduler's</source>
      <translation>比自动调度多损失的浇注时间</translation>
    </message>
    <message>
      <location filename="../../core/training/goals.py" />
      <source>A full ladle's wait, beyond the scheduler's</source>
      <translation>重包比自动调度多等的时间</translation>
    </message>
    <message>
      <location filename="../../core/training/goals.py" />
      <source>Uneven workloads, beyond the scheduler's</source>
      <translation>比自动调度多出的工作量差距</translation>
    </message>
    <message>
      <location filename="../../core/training/goals.py" />
      <source>Interlock stops</source>
      <translation>联锁停车</translation>
    </message>
    <message>
      <location filename="../../core/training/grading.py" />
      <source>Practice</source>
      <translation>练习</translation>
    </message>
    <message>
      <location filename="../../core/training/grading.py" />
      <source>Passed</source>
      <translation>及格</translation>
    </message>
    <message>
      <location filename="../../core/training/grading.py" />
      <source>Incomplete</source>
      <translation>未做完</translation>
    </message>
    <message>
      <location filename="../../core/training/grading.py" />
      <source>With hints</source>
      <translation>用了提示</translation>
    </message>
    <message>
      <location filename="../../core/training/grading.py" />
      <source>Not passed</source>
      <translation>未及格</translation>
    </message>
    <message>
      <location filename="../../core/training/lesson.py" />
      <source>lesson: {cause}.</source>
      <translation>课程（lesson）：{cause}。</translation>
    </message>
    <message>
      <location filename="../../core/training/lesson.py" />
      <source>lesson: crane must name the crane to drive. {remedy}</source>
      <translation>课程（lesson）：crane 须指明要驾驶的天车。{remedy}</translation>
    </message>
    <message>
      <location filename="../../core/training/lesson.py" />
      <source>A lesson needs at least one job.</source>
      <translation>课程至少需要一个任务。</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Wrong crane</source>
      <translation>派错天车</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Wrong priority</source>
      <translation>先后排错</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Late decision</source>
      <translation>派车太晚</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Trouble not answered</source>
      <translation>未应对故障</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Wrong pouring order</source>
      <translation>浇注顺序不当</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Blocking a crane</source>
      <translation>挡车</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Late lift</source>
      <translation>起吊太晚</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Late lowering</source>
      <translation>坐包太晚</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Needless travel</source>
      <translation>多余行走</translation>
    </message>
    <message>
      <location filename="../../core/training/mistakes.py" />
      <source>Ladle out of turn</source>
      <translation>不按顺序吊包</translation>
    </message>
    <message>
      <location filename="../../core/training/people.py" />
      <source>A name has 1 to {most} characters.</source>
      <translation>姓名应为 1 到 {most} 个字符。</translation>
    </message>
    <message>
      <location filename="../../core/training/people.py" />
      <source>An employee number has at most {most} characters.</source>
      <translation>工号最多 {most} 个字符。</translation>
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>This turned out better than the scheduler's choice.</source>
      <translation>结果比自动调度的选择更好。</translation>
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>As good as the scheduler's choice.</source>
      <translation>与自动调度的选择一样好。</translation>
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>Sound on what was known: it was only unlucky.</source>
      <translation>按当时的信息是合理的，只是运气不佳。</translation>
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>You also decided {late_s} late.</source>
      <translation>而且您晚了 {late_s}才决定。</translation>
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>{sentence} {next}</source>
      <translation>{sentence}{next}</translation>
    </message>
    <message>
      <location filename="../../core/training/slips.py" />
      <source>its uid is not 32 hexadecimal digits. Use another copy.</source>
      <translation>它的 uid 不是 32 位十六进制数。请换用另一份副本。</translation>
    </message>
    <message>
      <location filename="../../core/workers.py" />
      <source>A worker process ended unexpectedly, perhaps for lack of memory. Try fewer.</source>
      <translation>一个工作进程意外退出，可能是内存不足。请减少进程数。</translation>
    </message>
    <message>
      <location filename="../../core/workers.py" />
      <source>The work ended unexpectedly, perhaps for lack of memory.</source>
      <translation>处理意外中止，可能是内存不足。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/compare.py" />
      <source>Comparison</source>
      <translation>对比</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/compare.py" />
      <source>Watch this run</source>
      <translation>观看此次运行</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/compare.py" />
      <source>Compare again</source>
      <translation>重新对比</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/compare.py" />
      <source>The open scenario with the events of its current branch, under each scheduler.</source>
      <translation>用每种自动调度分别运行当前场景及其当前分支的事件。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/compare.py" />
      <source>Untitled</source>
      <translation>未命名</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/page.py" />
      <source>Questions</source>
      <translation>问题</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/page.py" />
      <source>Compare</source>
      <translation>对比</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/page.py" />
      <source>The analysis has stopped</source>
      <translation>分析已停止</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Totals</source>
      <translation>总罚值</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Total (s); lower is better</source>
      <translation>总罚值（秒），越低越好</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Unavoidable</source>
      <translation>不可避免</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Other workload</source>
      <translation>其余工作量</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Delay penalty</source>
      <translation>延误罚值</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Casting penalty</source>
      <translation>浇注罚值</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Casting lost (min); lower is better</source>
      <translation>浇注损失（分钟），越低越好</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Breaks: {count}</source>
      <translation>断浇：{count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Total of each run (s). Click a dot to watch it.</source>
      <translation>各次运行的总罚值（秒）。单击圆点即可观看。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Casting lost in each run (min). Click a dot to watch it.</source>
      <translation>每次运行的浇注损失（分钟）。点击圆点可观看。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Paired differences</source>
      <translation>配对差值</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/plots.py" />
      <source>Change from the baseline (%)</source>
      <translation>相对基准的变化（%）</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>Capacity</source>
      <translation>起重量</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>No limit</source>
      <translation>不限</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>Where</source>
      <translation>位置</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>Travel faster by</source>
      <translation>走行提速</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>Hoists faster by</source>
      <translation>起升提速</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>Hours away</source>
      <translation>检修小时数</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>Throughout</source>
      <translation>全程</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>From hour</source>
      <translation>起始小时</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>New scheduler</source>
      <translation>新的自动调度</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>Scheduler today</source>
      <translation>现用自动调度</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/question_form.py" />
      <source>More runs take longer, and can show a smaller difference.</source>
      <translation>运行次数越多耗时越长，但能看出更小的差别。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>Find out</source>
      <translation>算一算</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>Save the study…</source>
      <translation>保存试验…</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>These results are not for the scenario that is open now.</source>
      <translation>这些结果不属于当前打开的场景。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>A caster pours</source>
      <translation>单台连铸机产量</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>t/min</source>
      <translation>吨/分钟</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>Its price, or its margin if you want the profit.</source>
      <translation>填售价；若要算利润，则填吨钢毛利。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>For tonnes and money, give your own figures.</source>
      <translation>填入本厂数据，即可折算吨数和金额。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>The study cannot start</source>
      <translation>无法开始试验</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>Choose a question, and press Find out.</source>
      <translation>选择一个问题，然后点击“算一算”。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>The open scenario is played many times with random trouble, as it is and with your change. Both sides meet the very same trouble.</source>
      <translation>当前场景将按现状和改动后两种方案，在随机扰动下多次运行。两种方案遇到的扰动完全相同。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/questions.py" />
      <source>Click a dot to watch its run.</source>
      <translation>点击一个点可观看该次运行。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/results.py" />
      <source>Excel workbook</source>
      <translation>Excel 工作簿</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/results.py" />
      <source>Save the study</source>
      <translation>保存试验</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/results.py" />
      <source>study</source>
      <translation>试验</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/results.py" />
      <source>Run {number}: {case}</source>
      <translation>第 {number} 次运行：{case}</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>Seed</source>
      <translation>种子</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>Disturbances</source>
      <translation>扰动</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>an hour</source>
      <translation>次/小时</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>Vary</source>
      <translation>变量</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>Nothing</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>Values</source>
      <translation>取值</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>Run the study</source>
      <translation>开始试验</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>Plays the open scenario many times with random disturbances, the same ones in every case. It compares schedulers, or several values of one parameter.</source>
      <translation>在随机扰动下多次运行当前场景，各方案的扰动相同。可比较自动调度，或某个参数的多个取值。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>No study has been run yet.</source>
      <translation>尚未进行试验。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/study.py" />
      <source>Open a row to watch its worst run.</source>
      <translation>打开某一行，可观看其最差的一次运行。</translation>
    </message>
    <message>
      <location filename="../../cranegui/analyse/workspace.py" />
      <source>Analyse</source>
      <translation>分析</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/check.py" />
      <source>The scenario is valid. Stations: {stations}, cranes: {cranes}, jobs: {jobs}, events: {events}.</source>
      <translation>场景有效。工位 {stations} 个，天车 {cranes} 台，任务 {jobs} 个，事件 {events} 个。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/check.py" />
      <source>Heats: {heats}, casts: {casts}.</source>
      <translation>炉次：{heats}，浇次：{casts}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Simulate a scenario without a window and print its score.</source>
      <translation>不打开窗口，仿真一个场景并输出评分。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Validate a scenario, listing every problem.</source>
      <translation>检查场景，列出所有问题。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Give a recorded run's result again.</source>
      <translation>重新给出录像的运行结果。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Compare every policy under both strategies.</source>
      <translation>在两种策略下对比所有调度方法。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Compare them over many random disturbances.</source>
      <translation>在大量随机扰动下对比各调度方法。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Write a plausible random shift.</source>
      <translation>生成一个贴近实际的随机班次。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Put the jobs of an Excel or CSV table into a bay.</source>
      <translation>把 Excel 或 CSV 表格中的任务导入车间。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Write a recording's results, charts, report or video.</source>
      <translation>导出录像的结果、图表、报告或视频。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Work out what each decision of a recording cost.</source>
      <translation>计算录像中每个决策的代价。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>List the training attempts of this computer or of a class.</source>
      <translation>列出本机或某个班级的培训记录。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Show the licences of the libraries and fonts in the program.</source>
      <translation>显示程序所用的库和字体的许可证。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/compare.py" />
      <source>save the figures</source>
      <translation>保存数据</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/console.py" />
      <source>the output cannot be written ({cause}).</source>
      <translation>无法写出输出内容（{cause}）。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/entry.py" />
      <source>an internal fault stopped the program ({cause}). Set CRANEGUI_DEBUG=1 and run it again for the details to report.</source>
      <translation>程序因内部故障而停止（{cause}）。请设置 CRANEGUI_DEBUG=1 后重新运行，以获得报告故障所需的详情。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/entry.py" />
      <source>cranegui cannot go on ({cause}).

Your files are unchanged. If this happens again, install cranegui anew. The details are in {file}, which stays on this computer.</source>
      <translation>cranegui 无法继续运行（{cause}）。

您的文件没有改动。如果再次出现，请重新安装 cranegui。详情见 {file}，该文件只保存在这台电脑上。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/entry.py" />
      <source>{word} is neither a command nor a file. {remedy}</source>
      <translation>{word} 既不是命令，也不是文件。{remedy}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/entry.py" />
      <source>the language (default: the system's)</source>
      <translation>语言（默认：跟随系统）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/entry.py" />
      <source>Simulate overhead cranes that share one rail in a steelmaking bay.</source>
      <translation>仿真炼钢车间内共用一条轨道的多台天车。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/entry.py" />
      <source>commands:</source>
      <translation>命令：</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/entry.py" />
      <source>With no command, the window opens and plays.</source>
      <translation>不带命令时，打开窗口并开始播放。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/entry.py" />
      <source>For the options of a command, use "cranegui COMMAND --help".</source>
      <translation>用 "cranegui COMMAND --help" 可查看某个命令的选项。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>a recording (.cranerec), or a scenario to simulate</source>
      <translation>录像（.cranerec），或要仿真的场景</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>the file to write: {names}</source>
      <translation>要写入的文件：{names}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>what a .csv file holds (default: jobs)</source>
      <translation>.csv 文件的内容（默认：jobs）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>what a picture shows (default: paths)</source>
      <translation>图片的内容（默认：paths）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>how the bay is seen (default: as in the window)</source>
      <translation>车间的视图（默认：与窗口相同）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>a video's colours (default: as in the window)</source>
      <translation>视频的配色（默认：与窗口相同）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>°C that a ladle loses in a minute (default: {rate}, or {shop} with casts)</source>
      <translation>钢包每分钟的温降，单位 °C（默认：{rate}；有浇次时为 {shop}）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>where a video starts, as a time like 1:30 or in seconds</source>
      <translation>视频的起点，写成 1:30 这样的时间或秒数</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>where a video ends</source>
      <translation>视频的终点</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>the time of the bay's picture (default: a busy moment)</source>
      <translation>车间图的时刻（默认：繁忙的时刻）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>a video's speed (default: so that it lasts about 40 s)</source>
      <translation>视频的倍速（默认：使片长约为 40 秒）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>a video's size, up to 1920x1080 (default: 1280x720, or 960x540 for a GIF)</source>
      <translation>视频的尺寸，最大 1920x1080（默认：1280x720，GIF 为 960x540）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>this option is only for {names}. Leave it out.</source>
      <translation>此选项仅适用于 {names}。请去掉它。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>the shift ends at {end}. Give an earlier time.</source>
      <translation>班次在 {end} 结束。请给出更早的时刻。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>a melt shop with heats, casts and empty ladles (8 hours of it)</source>
      <translation>生成含炉次、浇次和空包的炼钢车间（8 小时）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>heats, which implies --casts</source>
      <translation>炉数，隐含 --casts</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>moves (default: 30, or to fit the hours)</source>
      <translation>任务数（默认：30，或按时长确定）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>cranes, on a bay to match (default: 2, or 3 with casts)</source>
      <translation>天车数，车间随之加长（默认：2，有浇次时为 3）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>the length of the shift (default: to fit the jobs)</source>
      <translation>班次时长（默认：按任务数确定）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>the scenario to write</source>
      <translation>要写入的场景文件</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>That is more than a real shop taps in the time, so ladles will queue.</source>
      <translation>这超过了实际车间同样时间内的出钢量，钢包将会排队。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>--heats and --jobs both set the size of the day. Give one of them.</source>
      <translation>--heats 和 --jobs 都决定规模，请只给其中一个。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>Heats: {heats}. Casts: {casts}. Moves: {jobs}. Hours of casting: {hours}.</source>
      <translation>炉次：{heats}。浇次：{casts}。吊运：{jobs}。浇注时长：{hours} 小时。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>how to read a date such as 03/04</source>
      <translation>如何理解 03/04 这样的日期</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>what a bare number is as a time</source>
      <translation>纯数字表示哪种时间</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the unit of a duration that has none</source>
      <translation>不带单位的时长所用的单位</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>how to read a duration such as 1:30</source>
      <translation>如何理解 1:30 这样的时长</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the decimal mark in a number such as 1,234</source>
      <translation>1,234 这类数字中的小数点符号</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the days of clock times that have no date</source>
      <translation>不带日期的钟点属于哪一天</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>whether to import hidden rows (default: keep)</source>
      <translation>是否导入隐藏的行（默认：keep）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>whether heats poured one after another form a cast</source>
      <translation>连续浇注的炉次是否组成浇次</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>accept stays and waits that seem far too long</source>
      <translation>接受看起来过长的停留和等待</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>a job table or heat plan (a workbook or a text file)</source>
      <translation>任务表或炉次计划（工作簿或文本文件）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the scenario with the bay (default: propose one from the table)</source>
      <translation>提供车间的场景（默认：按表格自动生成）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the sheet to read, by name or number</source>
      <translation>要读取的工作表，写名称或序号</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>a text file's encoding, such as gbk or cp1252</source>
      <translation>文本文件的编码，如 gbk 或 cp1252</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the column that holds a field, by its header or letter</source>
      <translation>某字段所在的列，写表头或列字母</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the bay's station for a name in the table; - leaves it out</source>
      <translation>表中名称对应的车间工位；- 表示不导入</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the plan's date, for clock times that have none</source>
      <translation>计划日期，用于没有日期的时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>give each caster with casts two places</source>
      <translation>为有浇次的连铸机设两个包位</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>add the empty ladles' way back</source>
      <translation>添加空包返回</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>do not use the mapping that the window remembers</source>
      <translation>不使用窗口记住的映射</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>a mapping file to use instead</source>
      <translation>改用的映射文件</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>write this import's mapping</source>
      <translation>保存本次导入的映射</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{word} is unknown. Give one such as utf-8, gbk or cp1252.</source>
      <translation>{word} 无法识别。请给出 utf-8、gbk 或 cp1252 之类的编码。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{word} names no column. Write it like from=Origin.</source>
      <translation>{word} 未指明任何列。请写成 from=Origin 的形式。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{word} names no station. Write it like Furnace2=LF2.</source>
      <translation>{word} 没有指明工位。请写成 Furnace2=LF2 的形式。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>Jobs imported: {count}. Saved as {name}.</source>
      <translation>已导入 {count} 个任务，保存为 {name}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the bay has no station {name}. {remedy}</source>
      <translation>车间中没有工位 {name}。{remedy}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>give either --mapping or --no-mapping.</source>
      <translation>--mapping 和 --no-mapping 只能选一个。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>it has no mapping for this table's headers. Check both files.</source>
      <translation>其中没有适用于此表表头的映射。请检查这两个文件。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>The mapping remembered in {file} is used, unless you add --no-mapping: {options}</source>
      <translation>已使用 {file} 中记住的映射（加 --no-mapping 可停用）：{options}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>No --bay was given, so one is proposed from the plan's stations. Its distances and cranes are guesses: correct them in the editor.</source>
      <translation>未给出 --bay，已按计划中的工位生成车间。距离和天车均为估计，请在编辑器中修正。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>With one place, a caster waits between ladles: {names}. --two-places gives it two.</source>
      <translation>只有一个包位的连铸机在换包时要等待：{names}。加 --two-places 可设为两个包位。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>The empty ladles have no way back. --way-back adds it.</source>
      <translation>计划中没有空包返回。加 --way-back 可添加。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{doubt} Add {option} with one of: {values}.</source>
      <translation>{doubt}请加上 {option}，可选值：{values}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{problem} Use {option}.</source>
      <translation>{problem}请使用 {option}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{problem} Or use --station NAME=ID.</source>
      <translation>{problem}也可使用 --station NAME=ID。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/licences.py" />
      <source>leave out the licence texts</source>
      <translation>不显示许可证全文</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>Files</source>
      <translation>文件</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>Options</source>
      <translation>选项</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>show this help</source>
      <translation>显示此帮助</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>show the version</source>
      <translation>显示版本</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{word} is one argument too many. Put a file name that has spaces in quotes. See "{program} --help".</source>
      <translation>{word} 是多余的参数。含空格的文件名请加引号。参见 "{program} --help"。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>See "{program} --help".</source>
      <translation>参见 "{program} --help"。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>there is no option {word}. {remedy}</source>
      <translation>没有 {word} 这个选项。{remedy}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{cause}. See "{program} --help".</source>
      <translation>{cause}。参见 "{program} --help"。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>a scenario (.toml)</source>
      <translation>场景（.toml）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>a recording (.cranerec)</source>
      <translation>录像（.cranerec）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{word} cannot be used. Give a whole number from {least} to {most}.</source>
      <translation>{word} 不可用。请给出 {least} 到 {most} 之间的整数。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{purpose} (default: {name})</source>
      <translation>{purpose}（默认：{name}）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>the same seed gives the same draws</source>
      <translation>种子相同，随机结果就相同</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>a file name is empty. Give the name of a file.</source>
      <translation>文件名为空。请给出文件名。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{word} cannot be used. Give a number from {least} to {most}.</source>
      <translation>{word} 不可用。请给出 {least} 到 {most} 之间的数。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>this is the input file, which would be lost. Choose another name.</source>
      <translation>这是输入文件，写入会将其覆盖。请换一个文件名。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>a question to answer in one sentence</source>
      <translation>要用一句话回答的问题</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>the new scheduler (default: lookahead)</source>
      <translation>新的自动调度（默认：lookahead）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>the new crane's place on the rail, from 1 on the left</source>
      <translation>新天车在轨道上的位置，最左为 1</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>the tonnes that the new crane lifts</source>
      <translation>新天车的起重量（吨）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>how much faster cranes travel, in % (default: 20)</source>
      <translation>天车走行提速的百分比（默认：20）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>how much faster hoists are, in % (default: 20)</source>
      <translation>起升提速的百分比（默认：20）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>the hours that the crane is away (default: throughout)</source>
      <translation>天车检修的小时数（默认：全程）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>the hour at which it stops (default: 0)</source>
      <translation>从第几小时起停机（默认：0）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>the tonnes that a caster pours in a minute</source>
      <translation>单台连铸机每分钟浇注的吨数</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>what a tonne is worth</source>
      <translation>每吨的价值</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>the currency of that price</source>
      <translation>该价格的货币</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>the station that gets another place</source>
      <translation>要增加包位的工位</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>the crane that is away</source>
      <translation>检修的天车</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>--price needs --tonnes, to turn minutes into tonnes.</source>
      <translation>--price 需要配合 --tonnes，才能把分钟折算成吨。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/question.py" />
      <source>--question takes one policy and strategy, and no --sweep.</source>
      <translation>--question 只接受一种调度方法和一种策略，且不能与 --sweep 同用。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/records.py" />
      <source>a class folder or a data folder (default: this computer's)</source>
      <translation>班级文件夹或数据文件夹（默认：本机的数据文件夹）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/records.py" />
      <source>save the attempts</source>
      <translation>保存训练记录</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/records.py" />
      <source>Flagged: {why}</source>
      <translation>存疑：{why}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/records.py" />
      <source>Attempts: {count}, flagged: {other}</source>
      <translation>训练记录：{count}，存疑：{other}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/records.py" />
      <source>there is no class here, and no training records. Give the folder that holds {name}.</source>
      <translation>这里没有班级，也没有培训记录。请给出 {name} 所在的文件夹。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>save every job's times and every crane's path</source>
      <translation>保存各任务的时刻和各天车的轨迹</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Scenario: {name}</source>
      <translation>场景：{name}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Policy: {policy}, strategy: {way}</source>
      <translation>调度方法：{policy}，策略：{way}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Jobs delivered: {count}, cancelled: {other}</source>
      <translation>任务：送达 {count} 个，取消 {other} 个</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Reschedulings: {count}, bounded: {bounded}</source>
      <translation>重调度：{count} 次，其中 {bounded} 次达到搜索上限</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Skipped events: {count}</source>
      <translation>跳过的事件：{count} 个</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Event {n} at {due_at}: {why}</source>
      <translation>事件 {n}（{due_at}）：{why}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Audit: passed</source>
      <translation>校核：通过</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Audit: FAILED</source>
      <translation>校核：未通过</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>the result breaks the rules of the model. Do not rely on it.</source>
      <translation>结果违反了模型的规则，请勿采用。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Breaks: {count}, slowdowns: {other}</source>
      <translation>断浇：{count}，降速：{other}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Casting lost: {value} min</source>
      <translation>浇注损失：{value} 分钟</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>{then_at}   {news}</source>
      <translation>{then_at}   {news}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Least margin: {value} min</source>
      <translation>最小余量：{value} 分钟</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Heats cast: {count}, not cast: {other}</source>
      <translation>已浇炉数：{count}，未浇：{other}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Job {job} was not cast</source>
      <translation>任务 {job} 未浇注</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Total score: {value} s (lower is better)</source>
      <translation>总罚值：{value} 秒（越低越好）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Casting penalty: {value} s</source>
      <translation>浇注罚值：{value} 秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Delay penalty: {value} s</source>
      <translation>延误罚值：{value} 秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Workload penalty: {value} s</source>
      <translation>工作量罚值：{value} 秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Unavoidable part of the total: {value} s</source>
      <translation>总罚值中不可避免的部分：{value} 秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Deviation from the plan: {value} s</source>
      <translation>与计划的偏离度：{value} 秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Efficiency: {share} %</source>
      <translation>效率：{share}%</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Utilisation of crane {crane}: {share} %</source>
      <translation>{crane}号天车的利用率：{share}%</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>and {count} more</source>
      <translation>另有 {count} 项</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/review.py" />
      <source>Score {score} of 100. Total {own} s against the scheduler's {best} s.</source>
      <translation>评分 {score}（满分 100）。总罚值 {own} 秒，自动调度为 {best} 秒。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/review.py" />
      <source>{then_at} cost {cost} s. {why}</source>
      <translation>{then_at} 代价 {cost} 秒。{why}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/run.py" />
      <source>how cranes are chosen</source>
      <translation>如何选择天车</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/run.py" />
      <source>when jobs are scheduled</source>
      <translation>何时调度任务</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/run.py" />
      <source>save a recording of the run</source>
      <translation>保存本次运行的录像</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/run.py" />
      <source>--out and --record name the same file. Give each its own.</source>
      <translation>--out 和 --record 指向同一个文件。请分别指定。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>how many disturbed shifts (default: 100, or fewer for a slow question)</source>
      <translation>受扰动班次的数量（默认：100，耗时的问题会少一些）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>disturbances an hour (default: 1)</source>
      <translation>每小时的扰动次数（默认：1）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>only this policy; may be repeated</source>
      <translation>只用此调度方法，可多次指定</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>only this strategy</source>
      <translation>只用此策略</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>a parameter to vary</source>
      <translation>要改变的参数</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>the values of that parameter</source>
      <translation>该参数的取值</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>processes (default: one a core)</source>
      <translation>进程数（默认：每核一个）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>save the study as .xlsx, .pdf or .json</source>
      <translation>将试验保存为 .xlsx、.pdf 或 .json</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>--values needs --sweep, to say what they are values of.</source>
      <translation>--values 须与 --sweep 同用，以指明是哪个参数的取值。</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/window.py" />
      <source>the scenario, lesson, recording or plan to open (default: an example)</source>
      <translation>要打开的场景、课程、录像或计划表（默认：示例）</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/window.py" />
      <source>times real time, from {least} to {most}</source>
      <translation>相对于实际时间的倍速，{least} 到 {most}</translation>
    </message>
    <message>
      <location filename="../../cranegui/cli/window.py" />
      <source>go full screen; with no file, loop the guided tour</source>
      <translation>全屏演示；未指定文件时循环播放导览</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/bay_editor.py" />
      <source>Drawing of the bay</source>
      <translation>车间示意图</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/bay_editor.py" />
      <source>Crane {crane} reaches {low} to {high} m</source>
      <translation>{crane}号天车可达 {low}～{high} 米</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/bay_editor.py" />
      <source>Drag a station or a crane along the rail.</source>
      <translation>可沿轨道拖动工位或天车。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/bay_editor.py" />
      <source>{x} m</source>
      <translation>{x} 米</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Show clock times, from</source>
      <translation>显示钟点，起始于</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Start of the shift</source>
      <translation>班次开始时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>m</source>
      <translation>米</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>s</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Rail from</source>
      <translation>轨道起点</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Rail to</source>
      <translation>轨道终点</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Safety distance</source>
      <translation>安全距离</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>m/s</source>
      <translation>米/秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Lifting takes</source>
      <translation>起吊用时</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Lowering takes</source>
      <translation>坐包用时</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Growth of delay</source>
      <translation>延误增长系数</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Empty travel</source>
      <translation>空载走行</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Imbalance</source>
      <translation>不均衡</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Empty ladle late</source>
      <translation>空包延误</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Growth stops at</source>
      <translation>增长上限</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>A delay costs this much more for each second behind plan</source>
      <translation>每落后计划一秒，延误的代价就按此系数增长</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>What a second of travel without a ladle counts, against one with</source>
      <translation>空驶一秒相对于带包行驶一秒的权重</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>What a second of difference between the busiest and the idlest crane counts</source>
      <translation>最忙与最闲天车的工作量每相差一秒的权重</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>What a second of casting lost counts, against a second of delay</source>
      <translation>损失一秒浇注时间相对于延误一秒的权重</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>What a second of an empty ladle's delay counts</source>
      <translation>空包延误一秒的权重</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Further behind plan than this, a delay grows no dearer</source>
      <translation>落后于计划超过此时长后，延误的单位罚值不再增长</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Bay</source>
      <translation>车间</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/constants.py" />
      <source>Weights of the score</source>
      <translation>评分权重</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Delay</source>
      <translation>延误</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Swap planned times</source>
      <translation>对调计划时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Swap heats in the pouring order</source>
      <translation>对调炉次的浇注顺序</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Workload</source>
      <translation>工作量</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Outage</source>
      <translation>停用</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Rush job</source>
      <translation>紧急任务</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Cancel job</source>
      <translation>取消任务</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Reroute</source>
      <translation>改送</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Another scheduler</source>
      <translation>更换自动调度</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Late by</source>
      <translation>推迟</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>For</source>
      <translation>持续</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Add event</source>
      <translation>添加事件</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Change event</source>
      <translation>修改事件</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Add</source>
      <translation>添加</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Apply</source>
      <translation>应用</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Event</source>
      <translation>事件</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>Time</source>
      <translation>时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>With heat</source>
      <translation>与炉次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>With job</source>
      <translation>对调任务</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/event_dialog.py" />
      <source>{field}: there is none to choose from.</source>
      <translation>{field}：没有可选项。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/grid.py" />
      <source>Remove</source>
      <translation>删除</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/grid.py" />
      <source>What becomes of its heats? Those that stay join the caster's other casts.</source>
      <translation>如何处理其中的炉次？保留的炉次将并入该连铸机的其他浇次。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/grid.py" />
      <source>Keep the heats</source>
      <translation>保留炉次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/grid.py" />
      <source>Remove them too</source>
      <translation>一并删除</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/grid.py" />
      <source>Remove cast</source>
      <translation>删除浇次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/grid.py" />
      <source>Nothing was pasted</source>
      <translation>未粘贴任何内容</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/grid_model.py" />
      <source>By name: {shape}</source>
      <translation>按名称：{shape}</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/grid_model.py" />
      <source>Yes</source>
      <translation>是</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/grid_model.py" />
      <source>No</source>
      <translation>否</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>Change heat</source>
      <translation>修改炉次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>Add heat</source>
      <translation>添加炉次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>Full ladle</source>
      <translation>重包</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>t</source>
      <translation>吨</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>Cast starts</source>
      <translation>开浇时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>Heats to add</source>
      <translation>添加炉数</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>More of the same route follow, one pour apart</source>
      <translation>按同一工艺路线连续添加，各炉相隔一个浇注周期</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>{cast}, {start} to {end}</source>
      <translation>{cast}，{start} 至 {end}</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>In no cast</source>
      <translation>未编入浇次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>A new cast</source>
      <translation>新浇次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>It can be at {station} by {time}.</source>
      <translation>最早可在 {time} 到达 {station}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>That is {margin_s} before it is needed.</source>
      <translation>比需要的时刻早 {margin_s}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_dialog.py" />
      <source>That is {late_s} too late for its pour.</source>
      <translation>比开浇时刻晚 {late_s}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>As planned, if the ladle waits for neither a crane nor a station</source>
      <translation>按计划计算，假定钢包不等天车也不等工位</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>Route, with minutes at each station</source>
      <translation>工艺路线（括号内为分钟数）</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>Tap</source>
      <translation>出钢</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>Arrives</source>
      <translation>到达</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>Pour</source>
      <translation>开浇</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>When the caster needs it</source>
      <translation>连铸机需要这一炉的时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>Margin</source>
      <translation>余量</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>Empty ladle</source>
      <translation>空包</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>A heat is one ladle of steel, from the converter to the caster. Add the first.</source>
      <translation>一个炉次就是从转炉到连铸机的一包钢水。请添加第一炉。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heat_list.py" />
      <source>Cast {cast} at {caster}, {start} to {end}</source>
      <translation>浇次 {cast}，{caster}，{start} 至 {end}</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Add heat…</source>
      <translation>添加炉次…</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Change…</source>
      <translation>修改…</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Pour earlier</source>
      <translation>提前浇注</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Pour later</source>
      <translation>推后浇注</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Move to cast</source>
      <translation>移到浇次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Fit times</source>
      <translation>倒排时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Tap heats that are late, tight or far too early so that they arrive {margin_s} before their pour</source>
      <translation>调整迟到、余量过小或过早的炉次的出钢时刻，使其在开浇前 {margin_s} 到达</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Add empty ladles</source>
      <translation>添加空包返回</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Send every poured heat's ladle to a slag pot, and on to a car</source>
      <translation>把每个浇完的钢包吊去倒渣，再吊到过跨车</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Nothing was changed</source>
      <translation>未作任何修改</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Add a caster</source>
      <translation>添加连铸机</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Go on without</source>
      <translation>不添加，继续</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>The bay has no caster to pour a heat.</source>
      <translation>车间里还没有连铸机。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>The times already fit.</source>
      <translation>各时刻已经合适。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Heats given new times: {count}.</source>
      <translation>已调整时刻：{count} 炉。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>A heat would have to be tapped before the shift. Start its cast later.</source>
      <translation>有炉次需要在班次开始前出钢。请推迟其浇次的开浇时刻。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Tap times have stayed. Fit times suits them to this order.</source>
      <translation>出钢时刻未变。点“倒排时刻”可按此顺序调整。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>No poured heat lacks its empty ladle's way back.</source>
      <translation>没有缺少空包返回的炉次。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>An empty ladle is tipped at a slag pot, and then leaves on a transfer car. This bay lacks: {kinds}.</source>
      <translation>空包先在渣罐处倒渣，再由过跨车运走。本车间缺少：{kinds}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/heats_panel.py" />
      <source>Add to the bay</source>
      <translation>添加到车间</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_chart.py" />
      <source>Chart of the heats</source>
      <translation>炉次甘特图</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_chart.py" />
      <source>Cast {name}</source>
      <translation>浇次 {name}</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_chart.py" />
      <source>Click a bar to see its row. The wheel zooms.</source>
      <translation>单击横条可查看所在行，滚轮可缩放。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Import {name}</source>
      <translation>导入 {name}</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>The bay in the editor</source>
      <translation>编辑器中的车间</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>A bay proposed from the plan</source>
      <translation>按计划生成的车间</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>To import into the editor's bay, mend it first.</source>
      <translation>要导入到编辑器中的车间，请先修正其问题。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Sheet</source>
      <translation>工作表</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Date, like {date}</source>
      <translation>日期，如 {date}</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Two places at casters with casts</source>
      <translation>有浇次的连铸机设两个包位</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>As on a turret, the next ladle waits beside the pour.</source>
      <translation>如同回转台，下一包在浇注位旁等待。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Add the empty ladles' way back</source>
      <translation>添加空包返回</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Cranes also take each empty ladle off its caster.</source>
      <translation>天车还要把每个空包吊离连铸机。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Your corrections to these headers are remembered.</source>
      <translation>已套用上次对这些表头的修正。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Forget them</source>
      <translation>清除记忆</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Check what each column holds.</source>
      <translation>请核对各列的含义。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Progress</source>
      <translation>进度</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Problems and notes</source>
      <translation>问题与说明</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Import into</source>
      <translation>导入到</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Reading the table…</source>
      <translation>正在读取表格…</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>The table cannot be imported</source>
      <translation>无法导入表格</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Several sheets hold jobs. Check that this is the right one.</source>
      <translation>多个工作表含有任务，请确认所选无误。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>The heats appear here once their stations and times can be read.</source>
      <translation>能读出工位和时间后，炉次将显示在这里。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Station names that the bay lacks: {count}. Choose their stations on the right, or import into a proposed bay.</source>
      <translation>车间中没有的工位名称：{count} 个。请在右侧选择对应工位，或导入到按计划生成的车间。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Problems to mend first: {count}</source>
      <translation>须先修正 {count} 个问题</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>The file leaves something open. Choose on the right what it means.</source>
      <translation>文件中有不明确之处。请在右侧选择其含义。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Jobs: {count}.</source>
      <translation>任务 {count} 个。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>Heats: {heats}. Casts: {casts}. Jobs: {jobs}.</source>
      <translation>炉次 {heats} 个，浇次 {casts} 个，任务 {jobs} 个。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>They replace the present bay and jobs. Undo brings those back.</source>
      <translation>将替换现有车间和任务，可撤销。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>They replace the present jobs. Undo brings those back.</source>
      <translation>将替换现有任务，可撤销。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_dialog.py" />
      <source>The corrections are not remembered</source>
      <translation>未能记住修正</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_files.py" />
      <source>Import a plan</source>
      <translation>导入计划</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_files.py" />
      <source>Tables</source>
      <translation>表格</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_files.py" />
      <source>The template was not saved</source>
      <translation>模板未保存</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_files.py" />
      <source>Save a template</source>
      <translation>保存模板</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_files.py" />
      <source>Plan</source>
      <translation>计划</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_meaning.py" />
      <source>Not imported</source>
      <translation>不导入</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_meaning.py" />
      <source>Column {letter}</source>
      <translation>{letter} 列</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_meaning.py" />
      <source>One row a heat</source>
      <translation>每行一个炉次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_meaning.py" />
      <source>One row an operation</source>
      <translation>每行一道工序</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_meaning.py" />
      <source>One row a move</source>
      <translation>每行一次吊运</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_meaning.py" />
      <source>Stage {number}</source>
      <translation>工序{number}</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_preview.py" />
      <source>Preview</source>
      <translation>预览</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_questions.py" />
      <source>Choose…</source>
      <translation>请选择…</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_questions.py" />
      <source>Which stations of the bay are these?</source>
      <translation>这些名称对应车间的哪个工位？</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/import_questions.py" />
      <source>Leave it out</source>
      <translation>不导入</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Problems</source>
      <translation>问题</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Problem</source>
      <translation>问题</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Constants</source>
      <translation>参数</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Events</source>
      <translation>事件</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Copy and paste work with Excel. Empty cells take their defaults.</source>
      <translation>可与 Excel 互相复制粘贴。空单元格取默认值。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Melt-shop columns</source>
      <translation>炼钢车间各列</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Places, hoist times, tundishes, capacities, reaches, heats and loads</source>
      <translation>包位数、起吊与坐包时间、中间包、起重量、行程、炉次和吊重</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Import a plan…</source>
      <translation>导入计划…</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Excel template…</source>
      <translation>Excel 模板…</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Run this shift</source>
      <translation>运行此班次</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Edit</source>
      <translation>编辑</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Problems to mend: {count}. Click one to go to it.</source>
      <translation>有 {count} 个问题待修正，单击即可定位。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>There are no jobs yet. Import them, or add heats or jobs.</source>
      <translation>还没有任务。请导入，或添加炉次或任务。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>No problems. The shift can be run.</source>
      <translation>没有问题，可以运行此班次。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>The bay is a proposal. Drag the stations and cranes to where they stand in your shop, or run the shift as it is.</source>
      <translation>此车间布置是自动生成的。请把工位和天车拖到实际位置，也可以直接运行此班次。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Jobs imported: {count}.</source>
      <translation>已导入任务：{count} 个。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/page.py" />
      <source>Mend the bay first</source>
      <translation>请先修正车间布局</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/problems.py" />
      <source>Reach</source>
      <translation>行程</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/problems.py" />
      <source>Removed, since no heat is left in it: cast {names}.</source>
      <translation>浇次 {names} 已无炉次，已删除。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/problems.py" />
      <source>Events removed, since they no longer apply: {count}.</source>
      <translation>已删除不再适用的事件：{count} 个。</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/route_fields.py" />
      <source>Tapped at</source>
      <translation>出钢</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/route_fields.py" />
      <source>Poured at</source>
      <translation>浇注</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/route_fields.py" />
      <source>Not poured</source>
      <translation>不浇注</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/route_fields.py" />
      <source>Add a treatment</source>
      <translation>添加精炼工序</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/route_fields.py" />
      <source>Treated at</source>
      <translation>精炼</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/scripted_events.py" />
      <source>Add…</source>
      <translation>添加…</translation>
    </message>
    <message>
      <location filename="../../cranegui/edit/scripted_events.py" />
      <source>Or apply events in Simulate, and save the branch as a scenario.</source>
      <translation>也可以在“仿真”中施加事件，再把分支保存为场景。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/bay.py" />
      <source>The bay at {time}</source>
      <translation>{time} 时的车间</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/charts.py" />
      <source>Time–position chart</source>
      <translation>时间–位置图</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/charts.py" />
      <source>Gantt chart</source>
      <translation>甘特图</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/charts.py" />
      <source>Delay and workload</source>
      <translation>延误与工作量</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/formats.py" />
      <source>the ending {ending} cannot be used for this export. End the name in one of: {names}.</source>
      <translation>此项导出不能使用扩展名 {ending}。可用的扩展名：{names}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>CSV table</source>
      <translation>CSV 表格</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>PNG picture</source>
      <translation>PNG 图片</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>SVG drawing</source>
      <translation>SVG 矢量图</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Results for Excel…</source>
      <translation>Excel 结果表…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>results</source>
      <translation>结果</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Crane work lists (CSV)…</source>
      <translation>天车作业单（CSV）…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>work lists</source>
      <translation>作业单</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Picture of the bay…</source>
      <translation>车间图…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Time–position chart…</source>
      <translation>时间–位置图…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>paths</source>
      <translation>轨迹</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Gantt chart…</source>
      <translation>甘特图…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Gantt</source>
      <translation>甘特图</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Delay and workload chart…</source>
      <translation>延误与工作量图…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>trends</source>
      <translation>趋势</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Shift report (PDF)…</source>
      <translation>班次报告（PDF）…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>report</source>
      <translation>报告</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>PDF document</source>
      <translation>PDF 文档</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Video…</source>
      <translation>视频…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/menu.py" />
      <source>This shift has not been simulated to its end yet. Export it once it has.</source>
      <translation>本班次尚未仿真完毕，请在完成后导出。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/pdf.py" />
      <source>Page {number} of {count}</source>
      <translation>第 {number} 页，共 {count} 页</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/pictures.py" />
      <source>The picture could not be drawn. Close other programs to free memory.</source>
      <translation>无法绘制图片。请关闭其他程序以释放内存。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Shift report</source>
      <translation>班次报告</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Simulated shift from {start} to {end}. Scheduler: {scheduler}.</source>
      <translation>仿真班次：{start} 至 {end}。自动调度：{scheduler}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>The shift in figures</source>
      <translation>本班指标</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Margin is how long before it was needed a ladle reached its caster. Cooling is an estimate, at {rate} °C for each minute that it waited or travelled.</source>
      <translation>余量是钢包比需要时刻提前到达连铸机的时间。温降为估算值，按等待或吊运每分钟 {rate} °C 计。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Other causes</source>
      <translation>其他原因</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>All causes</source>
      <translation>合计</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>The largest causes of loss</source>
      <translation>主要损失原因</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Each late heat's loss, with the restart after a break, is shared among the things that held it up, in proportion to the time that each took.</source>
      <translation>每个晚到炉次的损失（含断浇后的重新开浇时间）按各项耽搁的时长比例分摊。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>{done} of {count}</source>
      <translation>{done} / {count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Least margin</source>
      <translation>最小余量</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Total</source>
      <translation>总罚值</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Workload penalty</source>
      <translation>工作量罚值</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Delay of all ladles</source>
      <translation>钢包总延误</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>The total is the delay penalty plus the workload penalty, of which {uneven} is due to uneven work. Lower is better, and no schedule can go below the unavoidable part.</source>
      <translation>总罚值是延误罚值与工作量罚值之和，其中 {uneven}来自工作量不均衡。总罚值越低越好，但任何方案都不会低于不可避免的部分。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>The total is the casting, delay and workload penalties together. Lower is better, and no schedule can go below the unavoidable part.</source>
      <translation>总罚值是浇注罚值、延误罚值与工作量罚值之和。越低越好，任何调度方案都不会低于不可避免的部分。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Loaded travel (m)</source>
      <translation>负载行程（米）</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Empty travel (m)</source>
      <translation>空载行程（米）</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>What happened</source>
      <translation>事件经过</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Nothing disturbed this shift.</source>
      <translation>本班次没有扰动。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>This scenario has no jobs.</source>
      <translation>此场景没有任务。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/report.py" />
      <source>Heat lost is an estimate, at {rate} °C for each minute of delay.</source>
      <translation>温降为估算值，按每延误一分钟 {rate} °C 计。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/saving.py" />
      <source>Writing {name}…</source>
      <translation>正在写入 {name}…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/saving.py" />
      <source>The file cannot be saved</source>
      <translation>无法保存文件</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/study_chart.py" />
      <source>{case}: {count} min on average</source>
      <translation>{case}：平均 {count} 分钟</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/study_chart.py" />
      <source>a break in {count} of {runs} runs</source>
      <translation>{runs} 次运行中 {count} 次出现断浇</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/study_chart.py" />
      <source>A dot is one run, and the bar their average.</source>
      <translation>每个点是一次运行，条形为平均值。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/study_chart.py" />
      <source>A diamond is a run with a break.</source>
      <translation>菱形表示出现断浇的运行。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video.py" />
      <source>{word} cannot be the size of a video. Give a width and height from {least} to {most}.</source>
      <translation>{word} 不能用作视频尺寸。请给出 {least} 到 {most} 之间的宽和高。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video.py" />
      <source>The video must start before {then_at}, where it ends.</source>
      <translation>视频的起点必须早于终点 {then_at}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video.py" />
      <source>The video would last {length_s}, and the limit is {most_s}. Raise the speed.</source>
      <translation>视频将长达 {length_s}，上限为 {most_s}。请提高速度。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video.py" />
      <source>The video extra is not installed. Run this, then try again: {command}</source>
      <translation>未安装视频组件。请运行以下命令后重试：{command}</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video.py" />
      <source>The video encoder is not installed. Run the installer again and tick "Video export", or ask for a copy of cranegui that has it.</source>
      <translation>未安装视频编码器。请重新运行安装程序并勾选“视频导出”，或索取带编码器的 cranegui。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video.py" />
      <source>The video could not be written ({cause}).</source>
      <translation>无法写入视频（{cause}）。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>Export a video</source>
      <translation>导出视频</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>Choose the file…</source>
      <translation>选择文件…</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>Starts at</source>
      <translation>开始于</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>Ends at</source>
      <translation>结束于</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>View</source>
      <translation>视图</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>Hall</source>
      <translation>车间视图</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>Side view</source>
      <translation>侧视图</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>Usual (MP4 1280×720, GIF 960×540)</source>
      <translation>默认（MP4 1280×720，GIF 960×540）</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>Size</source>
      <translation>尺寸</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>The video lasts {length_s}.</source>
      <translation>视频时长 {length_s}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>MP4 video</source>
      <translation>MP4 视频</translation>
    </message>
    <message>
      <location filename="../../cranegui/export/video_dialog.py" />
      <source>GIF animation</source>
      <translation>GIF 动画</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/dialogs.py" />
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/dialogs.py" />
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/licences.py" />
      <source>Licence: {name}
Source: {place}</source>
      <translation>许可证：{name}
源代码：{place}</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/licences.py" />
      <source>cranegui uses the work of others, listed here with its licences. Qt and PySide6 are used under the GNU LGPL 3: they are separate files, which you may replace with your own builds. FFmpeg, the optional video encoder, is a separate program under the GNU GPL.</source>
      <translation>cranegui 使用了下列第三方组件，其许可证一并列出。Qt 和 PySide6 依据 GNU LGPL 3 使用：它们是独立的文件，您可以换成自己编译的版本。可选的视频编码器 FFmpeg 是独立程序，采用 GNU GPL。</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/qt_check.py" />
      <source>Qt has no platform "{name}". Unset QT_QPA_PLATFORM.</source>
      <translation>Qt 没有“{name}”平台。请取消 QT_QPA_PLATFORM 的设置。</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/qt_check.py" />
      <source>the display "{display}" does not answer. Check the DISPLAY variable, or start cranegui from the desktop.</source>
      <translation>显示器“{display}”无响应。请检查 DISPLAY 变量，或从桌面启动 cranegui。</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/qt_check.py" />
      <source>there is no display to open the window on. Start cranegui from the desktop or through "ssh -X", or use "cranegui run", which needs no window.</source>
      <translation>没有可打开窗口的显示器。请从桌面或通过 "ssh -X" 启动 cranegui，或使用无需窗口的 "cranegui run"。</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/qt_check.py" />
      <source>Qt cannot be loaded on this system ({cause}).</source>
      <translation>本系统无法加载 Qt（{cause}）。</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/qt_check.py" />
      <source>Qt needs system libraries that are missing: {libraries}. Install the packages that hold them.</source>
      <translation>缺少 Qt 所需的系统库：{libraries}。请安装包含它们的软件包。</translation>
    </message>
    <message>
      <location filename="../../cranegui/kit/qt_check.py" />
      <source>Qt needs system libraries that are missing: {libraries}. Install them with:

    {command}
</source>
      <translation>缺少 Qt 所需的系统库：{libraries}。请用以下命令安装：

    {command}
</translation>
    </message>
    <message>
      <location filename="../../cranegui/link/errands.py" />
      <source>Something went wrong ({cause}). Your work is kept.</source>
      <translation>程序出错（{cause}）。您的工作已保留。</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Time–position</source>
      <translation>时间–位置</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Pause</source>
      <translation>暂停</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Previous chapter</source>
      <translation>上一节</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Next chapter</source>
      <translation>下一节</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Slower</source>
      <translation>减速</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Faster</source>
      <translation>加速</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Auto</source>
      <translation>自动</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Loop</source>
      <translation>循环</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Delay a ladle</source>
      <translation>推迟钢包</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Break a crane</source>
      <translation>天车故障</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>A typical day (synthetic)</source>
      <translation>典型的一天（合成数据）</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>The open shift</source>
      <translation>当前班次</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>The day of the race</source>
      <translation>对比所用的班次</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Tour</source>
      <translation>导览</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Race</source>
      <translation>竞赛</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Leave</source>
      <translation>退出</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>The day is over. Both sides had the same plan and disturbances.</source>
      <translation>全天结束。双方的生产计划和扰动完全相同。</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>The shift is in your hands. Page Down goes on with the tour.</source>
      <translation>现在由您操控。按 Page Down 继续导览。</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>This chapter is being simulated…</source>
      <translation>正在仿真本章……</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>Play</source>
      <translation>播放</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/page.py" />
      <source>No ladle is left to delay.</source>
      <translation>已没有可推迟的钢包。</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/race.py" />
      <source>The upper bay</source>
      <translation>上方车间</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/race.py" />
      <source>The lower bay</source>
      <translation>下方车间</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/race.py" />
      <source>Level so far</source>
      <translation>目前持平</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/race.py" />
      <source>{name} has saved {span} of delay</source>
      <translation>{name}已少延误 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/race.py" />
      <source>{name} has fewer breaks: {fewer} to {more}</source>
      <translation>{name}断浇更少：{fewer} 比 {more}</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/race.py" />
      <source>{name} has kept more heats in their casts</source>
      <translation>{name}保住了更多炉次</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/race.py" />
      <source>{name} has saved {span} of casting</source>
      <translation>{name}已少损失 {span}浇注时间</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/workspace.py" />
      <source>Present</source>
      <translation>演示</translation>
    </message>
    <message>
      <location filename="../../cranegui/present/workspace.py" />
      <source>Guided tour</source>
      <translation>导览</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/about.py" />
      <source>About cranegui</source>
      <translation>关于 cranegui</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/about.py" />
      <source>Contents</source>
      <translation>目录</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/about.py" />
      <source>Licence</source>
      <translation>许可证</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/about.py" />
      <source>It simulates overhead cranes that share one rail in a steelmaking bay. Its scheduler follows Li Ji and Xu An-jun, Journal of Northeastern University 41(12), 2020.</source>
      <translation>用于仿真炼钢车间内共用一条轨道的多台天车。调度方法依据：李稷、徐安军，《东北大学学报（自然科学版）》2020 年第 41 卷第 12 期。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/about.py" />
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/autosave.py" />
      <source>Autosave is not working: {cause}</source>
      <translation>自动保存失败：{cause}</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>The file cannot be opened</source>
      <translation>无法打开文件</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>Mend it in the editor</source>
      <translation>在编辑器中修正</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>cranegui ended before you had saved. Your work of {time} was kept. Open it again?
It also stays under File ▸ Recent.</source>
      <translation>cranegui 上次退出时还有未保存的内容，已保留您在 {time} 的工作。是否重新打开？
以后也可在“文件 → 最近打开”中找到。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>Recover</source>
      <translation>恢复</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>Recover unsaved work</source>
      <translation>恢复未保存的工作</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>Not now</source>
      <translation>暂不</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>shift</source>
      <translation>班次</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>Save recording</source>
      <translation>保存录像</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>Recordings</source>
      <translation>录像</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>{name} with events</source>
      <translation>{name}（含事件）</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>Save branch as scenario</source>
      <translation>将分支另存为场景</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/documents.py" />
      <source>Scenarios</source>
      <translation>场景</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/draft_file.py" />
      <source>Save scenario</source>
      <translation>保存场景</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/draft_file.py" />
      <source>Discard</source>
      <translation>不保存</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/draft_file.py" />
      <source>The scenario has changes that are not saved.</source>
      <translation>场景有尚未保存的更改。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/draft_file.py" />
      <source>Unsaved changes</source>
      <translation>更改未保存</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/examples.py" />
      <source>A melt shop: three casters, 21 heats</source>
      <translation>炼钢车间：三台连铸机，21 炉</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/examples.py" />
      <source>Reference shift: two cranes, 30 moves</source>
      <translation>参考班次：两台天车，30 次吊运</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/examples.py" />
      <source>The paper's experiment: jobs 2 and 3 swapped</source>
      <translation>论文实验：对调任务 2 和 3</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/examples.py" />
      <source>The paper's experiment: 50 min on crane 1</source>
      <translation>论文实验：1号天车初始工作量 50 分钟</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/examples.py" />
      <source>A bay with three cranes</source>
      <translation>三台天车的车间</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/examples.py" />
      <source>A shift full of trouble</source>
      <translation>扰动频发的班次</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/faults.py" />
      <source>The details are in the error log, which stays on this computer.</source>
      <translation>详情已写入错误日志。日志只保存在这台电脑上，不会发送到任何地方。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/faults.py" />
      <source>Open the error log</source>
      <translation>打开错误日志</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/faults.py" />
      <source>Something went wrong ({cause}). Save your work now: nothing can be kept in {folder}.</source>
      <translation>出错了（{cause}）。请立即保存您的工作：无法向 {folder} 写入任何内容。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/faults.py" />
      <source>Error log</source>
      <translation>错误日志</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/faults.py" />
      <source>No error has been logged in {file}.</source>
      <translation>{file} 中没有错误记录。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/faults.py" />
      <source>Open {file} with a text editor.</source>
      <translation>请用文本编辑器打开 {file}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/help_menu.py" />
      <source>Getting started</source>
      <translation>快速上手</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/help_menu.py" />
      <source>Manual</source>
      <translation>手册</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>&amp;Run</source>
      <translation>运行(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>E&amp;xamples</source>
      <translation>示例(&amp;X)</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>New</source>
      <translation>新建</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Empty bay</source>
      <translation>空车间</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Random shift…</source>
      <translation>随机班次…</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Open…</source>
      <translation>打开…</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Recent</source>
      <translation>最近打开</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Save scenario as…</source>
      <translation>场景另存为…</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Save recording as…</source>
      <translation>录像另存为…</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Save branch as scenario…</source>
      <translation>将分支另存为场景…</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Quit</source>
      <translation>退出</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Scenarios, recordings and plans</source>
      <translation>场景、录像和计划</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Scenarios and recordings</source>
      <translation>场景和录像</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Open</source>
      <translation>打开</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Unsaved work of {time}</source>
      <translation>{time} 未保存的工作</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>Unsaved edits of {time}</source>
      <translation>{time} 未保存的编辑</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/menus.py" />
      <source>No recent files</source>
      <translation>没有最近打开的文件</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/new_shift.py" />
      <source>New random shift</source>
      <translation>新建随机班次</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/new_shift.py" />
      <source>Create</source>
      <translation>创建</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/new_shift.py" />
      <source>Length</source>
      <translation>时长</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/new_shift.py" />
      <source>h</source>
      <translation>小时</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/new_shift.py" />
      <source>Ordinary</source>
      <translation>正常</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/new_shift.py" />
      <source>Busy: a tap every 50 min per converter</source>
      <translation>繁忙：每座转炉每 50 分钟出一炉钢</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/new_shift.py" />
      <source>Melt shop: heats, casts and empty ladles</source>
      <translation>炼钢车间：炉次、浇次和空包</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/new_shift.py" />
      <source>Shop</source>
      <translation>节奏</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/new_shift.py" />
      <source>A synthetic shift. More cranes get a longer bay with more stations.</source>
      <translation>班次为合成数据。天车越多，车间越长，工位也越多。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/view_menu.py" />
      <source>Hall or side view</source>
      <translation>车间视图或侧视图</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/view_menu.py" />
      <source>Panels</source>
      <translation>面板</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/view_menu.py" />
      <source>Follow the system</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/view_menu.py" />
      <source>Light</source>
      <translation>浅色</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/view_menu.py" />
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/view_menu.py" />
      <source>Colours</source>
      <translation>配色</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/view_menu.py" />
      <source>Reset layout and settings</source>
      <translation>重置布局和设置</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/view_menu.py" />
      <source>Unlock to move them</source>
      <translation>解锁以移动面板</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/welcome.py" />
      <source>Take the tour</source>
      <translation>观看导览</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/welcome.py" />
      <source>The paper's shift</source>
      <translation>论文中的班次</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/welcome.py" />
      <source>Try a lesson</source>
      <translation>试做一课</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/welcome.py" />
      <source>Import your plan…</source>
      <translation>导入您的计划…</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/welcome.py" />
      <source>Three minutes, full screen. Esc comes back.</source>
      <translation>全屏播放，约三分钟。按 Esc 返回。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/welcome.py" />
      <source>Dispatch or drive the cranes yourself.</source>
      <translation>亲自调度或驾驶天车。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/welcome.py" />
      <source>Simulate your own heats or jobs, from Excel or CSV.</source>
      <translation>从 Excel 或 CSV 导入自己的炉次或任务并仿真。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/welcome.py" />
      <source>Hide this line. Help ▸ Getting started shows it again.</source>
      <translation>隐藏此栏。可从“帮助 → 快速上手”再次打开。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/welcome.py" />
      <source>New here?</source>
      <translation>初次使用？</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/window.py" />
      <source>The edited scenario has problems, so an earlier version is on show.</source>
      <translation>编辑后的场景有问题，当前显示的是较早的版本。</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/window.py" />
      <source>Workspaces</source>
      <translation>工作区</translation>
    </message>
    <message>
      <location filename="../../cranegui/shell/window.py" />
      <source>The simulation has stopped</source>
      <translation>仿真已停止</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarm_banner.py" />
      <source>State of the casts</source>
      <translation>浇次状态</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarm_banner.py" />
      <source>No caster is waiting for a heat.</source>
      <translation>没有连铸机在等待钢水。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarm_banner.py" />
      <source>No slowdown or break is foreseen. The tightest is job {job} for cast {cast}, with {margin_s} to spare.</source>
      <translation>预计不会降速或断浇。最紧的是浇次 {cast} 的任务 {job}，余量 {margin_s}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>Rescue…</source>
      <translation>补救…</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>List what would save casting time, the best first</source>
      <translation>列出能挽回浇注时间的措施，最有效的在前</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>Alarms</source>
      <translation>报警</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>Alarm</source>
      <translation>报警</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>No alarms</source>
      <translation>无报警</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>Late from</source>
      <translation>延误阈值</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>a rescheduling</source>
      <translation>重调度</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>a disturbance</source>
      <translation>扰动</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>a late ladle</source>
      <translation>钢包延误</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>a cast in danger</source>
      <translation>浇次告急</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>As soon as a late start, slowdown or break is foreseen</source>
      <translation>一旦预见到推迟开浇、降速或断浇</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>Pause on</source>
      <translation>暂停条件</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/alarms.py" />
      <source>Alarms: {count}</source>
      <translation>报警：{count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/bookmarks.py" />
      <source>Bookmarks</source>
      <translation>书签</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/bookmarks.py" />
      <source>Add bookmark…</source>
      <translation>添加书签…</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/bookmarks.py" />
      <source>Bookmark {number}</source>
      <translation>书签 {number}</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/bookmarks.py" />
      <source>Add bookmark</source>
      <translation>添加书签</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Branch</source>
      <translation>分支</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Branches</source>
      <translation>分支</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Go to</source>
      <translation>切换</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Overlay</source>
      <translation>叠加</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>More</source>
      <translation>更多</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Rename…</source>
      <translation>重命名…</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Save as scenario…</source>
      <translation>另存为场景…</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Delete</source>
      <translation>删除</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Difference per job</source>
      <translation>各任务的差异</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Rename branch</source>
      <translation>重命名分支</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Go back in time and act: that starts a branch and keeps the old one. Overlay a branch to see how the two differ.</source>
      <translation>回到过去的时刻再操作，就会产生新分支，原分支仍保留。叠加一个分支，可查看两者的差异。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Working out what changes…</source>
      <translation>正在计算变化…</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>The current branch</source>
      <translation>当前分支</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Overlaid</source>
      <translation>已叠加</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>Breaks {breaks}, lost {lost}, margin {margin} min</source>
      <translation>断浇 {breaks}，损失 {lost}，余量 {margin} 分钟</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>the same</source>
      <translation>相同</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>“{name}” ends {verdict}. {casts} Total {total}.</source>
      <translation>“{name}”的结果{verdict}。{casts}总罚值 {total}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/branches.py" />
      <source>“{name}” ends {verdict}: total {total}, of which delay {delay} and workload {work}.</source>
      <translation>“{name}”的结果{verdict}：总罚值 {total}，其中延误 {delay}，工作量 {work}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/cooling.py" />
      <source>°C/min</source>
      <translation>°C/分</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/cooling.py" />
      <source>Cooling rate</source>
      <translation>温降速率</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/cooling.py" />
      <source>How fast a waiting ladle loses heat</source>
      <translation>钢包等待时的降温速度</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/delays.py" />
      <source>Heat lost</source>
      <translation>温降</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/delays.py" />
      <source>An estimate, which is no part of the score</source>
      <translation>估算值，不计入评分</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/delays.py" />
      <source>Delays</source>
      <translation>延误</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/delays.py" />
      <source>No ladle has been delayed.</source>
      <translation>没有钢包延误。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/delays.py" />
      <source>{span} in all</source>
      <translation>共 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/heats.py" />
      <source>An estimate for the time it waits or travels between tapping and pouring</source>
      <translation>按出钢到开浇之间等待和吊运的时间估算</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/heats.py" />
      <source>Its cast, and its place in the pouring order</source>
      <translation>所属浇次及浇注顺序</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/heats.py" />
      <source>How long before it was needed the ladle is there</source>
      <translation>钢包比所需时刻提前多久到位</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/heats.py" />
      <source>When its pour opens</source>
      <translation>开浇时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/heats.py" />
      <source>Lost</source>
      <translation>损失</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/heats.py" />
      <source>Casting time lost in waiting for it</source>
      <translation>因等待它而损失的浇注时间</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/heats.py" />
      <source>Cooling</source>
      <translation>温降</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/heats.py" />
      <source>This scenario has no heats.</source>
      <translation>本场景没有炉次。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/heats.py" />
      <source>{span} late</source>
      <translation>晚 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/page.py" />
      <source>Hide overlay</source>
      <translation>隐藏叠加</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/page.py" />
      <source>Disturb</source>
      <translation>扰动</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/page.py" />
      <source>What-if</source>
      <translation>推演</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/page.py" />
      <source>Why</source>
      <translation>原因</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/page.py" />
      <source>Score</source>
      <translation>评分</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/page.py" />
      <source>Log</source>
      <translation>日志</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/rescue.py" />
      <source>Rescue</source>
      <translation>补救</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/rescue.py" />
      <source>What would help</source>
      <translation>可行措施</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/rescue.py" />
      <source>Saves</source>
      <translation>可挽回</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/rescue.py" />
      <source>Breaks avoided</source>
      <translation>避免断浇</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/rescue.py" />
      <source>Trying each remedy on what is known now…</source>
      <translation>正按当前已知情况逐一试算各项措施…</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/rescue.py" />
      <source>Simulating…</source>
      <translation>正在仿真…</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/rescue.py" />
      <source>Over the whole scenario: {outcome}</source>
      <translation>就整个场景而言：{outcome}</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/rescue.py" />
      <source>Casting saved over the next heats, if ladles come as forecast.</source>
      <translation>若钢包按预报到达，接下来几炉可挽回的浇注时间如下。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/rescue.py" />
      <source>Nothing helps: no single swap of heats, other refining station or other scheduler saves casting time.</source>
      <translation>没有可行措施：单独对调炉次、改送其他精炼工位或更换自动调度都不能挽回浇注时间。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Previous rescheduling</source>
      <translation>上一次重调度</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Next rescheduling</source>
      <translation>下一次重调度</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>No rescheduling yet.</source>
      <translation>尚未重调度。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Job→crane</source>
      <translation>任务→天车</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>The jobs in order of priority, with their cranes</source>
      <translation>按优先级排列的任务及其天车</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Delay penalty, in seconds</source>
      <translation>延误罚值，单位为秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Work</source>
      <translation>工作量</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>The cranes' added work, in seconds</source>
      <translation>天车新增的工作量，单位为秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Uneven</source>
      <translation>不均衡</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>The cost of uneven workloads, in seconds</source>
      <translation>工作量不均衡的代价，单位为秒</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>In seconds. The lowest wins.</source>
      <translation>单位为秒，最低者胜出。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Candidates</source>
      <translation>候选方案</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Each row is a plan, with its costs in seconds. Select one to draw it.</source>
      <translation>每行是一个方案，代价以秒计。选中即可在图中画出。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Each row is a plan; lost and margin are in minutes. Select one to draw it.</source>
      <translation>每行是一个方案，损失和余量以分钟计。选中一行即可画出。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>A row names only what it does differently; its tooltip has the rest.</source>
      <translation>每行只列出不同之处，完整方案见悬停提示。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Totals include an estimate for the jobs still to come.</source>
      <translation>总罚值含对后续任务的估计。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>The queue was long, so the search stopped at its bound.</source>
      <translation>排队任务较多，搜索达到上限后停止。</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/why.py" />
      <source>Casting {casting}, delay {delay}, work {work}, uneven {uneven}</source>
      <translation>浇注 {casting}，延误 {delay}，工作量 {work}，不均衡 {uneven}</translation>
    </message>
    <message>
      <location filename="../../cranegui/simulate/workspace.py" />
      <source>Simulate</source>
      <translation>仿真</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/attempts.py" />
      <source>Flagged</source>
      <translation>存疑</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/attempts.py" />
      <source>Exam: {lesson}</source>
      <translation>考试：{lesson}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/attempts.py" />
      <source>Finished</source>
      <translation>完成时间</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/attempts.py" />
      <source>Lesson</source>
      <translation>课程</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/attempts.py" />
      <source>Result</source>
      <translation>结果</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/attempts.py" />
      <source>Hints</source>
      <translation>提示</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/attempts.py" />
      <source>Attempts</source>
      <translation>训练记录</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/certificate.py" />
      <source>Certificate</source>
      <translation>证书</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/certificate.py" />
      <source>Certificate of Completion</source>
      <translation>结业证书</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/certificate.py" />
      <source>This certifies that</source>
      <translation>兹证明</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/certificate.py" />
      <source>Employee number</source>
      <translation>工号</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/certificate.py" />
      <source>has passed the crane simulator course</source>
      <translation>已通过天车仿真培训课程</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/certificate.py" />
      <source>Instructor</source>
      <translation>培训师</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/certificate.py" />
      <source>Every score was verified from its recording.</source>
      <translation>各项成绩均已依据操作记录复核。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/certificate.py" />
      <source>Exam</source>
      <translation>考试</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Trainees</source>
      <translation>学员</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Times made</source>
      <translation>次数</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Common mistakes</source>
      <translation>常见失误</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>None so far.</source>
      <translation>暂无。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Flagged attempts</source>
      <translation>存疑的成绩</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Certificate…</source>
      <translation>证书…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>For a trainee whose every assignment is passed and verified</source>
      <translation>学员通过全部指定内容且成绩复核无误后可用</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Delete trainee</source>
      <translation>删除学员</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Open the review</source>
      <translation>打开复盘</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Trainee</source>
      <translation>学员</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Working on</source>
      <translation>正在进行</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Course</source>
      <translation>课程进度</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>No one yet. Assign lessons on the Lessons tab, and have the trainees join.</source>
      <translation>还没有学员。请在“课程”页布置课程，并让学员加入班级。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Class</source>
      <translation>班级</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Trainees: {count}    Working now: {working}    Passed the course: {passed}</source>
      <translation>学员：{count}    正在练习：{working}    已结业：{passed}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>Delete {name} and all their attempts? This cannot be undone.</source>
      <translation>删除 {name} 及其全部训练记录？此操作无法撤销。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_board.py" />
      <source>{lesson}. Attempts: {count}</source>
      <translation>{lesson}。次数：{count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Choose a folder, or type its whole path.</source>
      <translation>请选择文件夹，或输入完整路径。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Give your employee number too, since names repeat in a class.</source>
      <translation>班级里可能有人重名，请同时填写工号。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Start a class</source>
      <translation>开设班级</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Start the class</source>
      <translation>开班</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Shared folder</source>
      <translation>共享文件夹</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Course name</source>
      <translation>培训名称</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>PIN</source>
      <translation>密码</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>PIN again</source>
      <translation>再次输入密码</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Choose a folder that every trainee's computer can write to. The course's name is printed on the certificates, and the PIN is yours alone.</source>
      <translation>请选择每台学员电脑都能写入的文件夹。培训名称会印在证书上；密码请勿告诉学员。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Join a class</source>
      <translation>加入班级</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Join</source>
      <translation>加入</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Class folder</source>
      <translation>班级文件夹</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>I am the instructor</source>
      <translation>我是培训师</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Your instructor tells you which folder the class uses.</source>
      <translation>班级文件夹的位置请向培训师询问。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>no class was found in this folder. Check the network, or ask your instructor.</source>
      <translation>此文件夹中没有班级。请检查网络，或询问培训师。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Assign to the class</source>
      <translation>布置给班级</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Assign</source>
      <translation>布置</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>As an exam: no hints, take-backs or pauses</source>
      <translation>作为考试：没有提示，不能撤回或暂停</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Tries</source>
      <translation>可考次数</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Version</source>
      <translation>题号</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>a new one</source>
      <translation>随机</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>The same number gives a whole class the same shift</source>
      <translation>题号相同，全班遇到的班次就相同</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Copy to a stick</source>
      <translation>复制到U盘</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Attempts copied: {count}. Give the stick to your instructor.</source>
      <translation>已复制 {count} 份成绩。请把U盘交给培训师。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Copy</source>
      <translation>复制</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Stick</source>
      <translation>U盘</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Copies the attempts of {name}.</source>
      <translation>复制 {name} 的成绩。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Copies every attempt on this computer.</source>
      <translation>复制本机的全部成绩。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Merge from a stick</source>
      <translation>从U盘导入</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>New attempts: {count}</source>
      <translation>新增成绩：{count} 份</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Merge</source>
      <translation>导入</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_dialogs.py" />
      <source>Attempts that the class already has are not counted twice.</source>
      <translation>班级中已有的成绩不会重复计入。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>The class folder cannot be reached just now.</source>
      <translation>暂时连不上班级文件夹。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Attempts waiting to be delivered: {count}</source>
      <translation>待提交的成绩：{count} 份</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Nothing is assigned yet.</source>
      <translation>尚未布置课程。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>You have passed the course. Ask your instructor for your certificate.</source>
      <translation>您已通过全部课程，请向培训师领取证书。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Assignments passed: {done} of {count}</source>
      <translation>已通过 {done} 项，共 {count} 项</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Join a class…</source>
      <translation>加入班级…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Start a class…</source>
      <translation>开设班级…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Set the PIN…</source>
      <translation>设置密码…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>A class needs only a shared folder. The instructor assigns lessons and exams there, and each trainee's attempts are delivered to it.</source>
      <translation>开班只需一个共享文件夹。培训师在其中布置课程和考试，学员的成绩会自动提交到那里。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>This computer is not in a class</source>
      <translation>本机尚未加入班级</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Copy to a stick…</source>
      <translation>复制到U盘…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Instructor…</source>
      <translation>培训师…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Leave the class…</source>
      <translation>退出班级…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Export to Excel…</source>
      <translation>导出到 Excel…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Lock</source>
      <translation>锁定</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Merge from a stick…</source>
      <translation>从U盘导入…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Every attempt is delivered.</source>
      <translation>成绩已全部提交。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Checking the scores: {done} of {count}</source>
      <translation>正在复核成绩：{done} / {count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Leave the class</source>
      <translation>退出班级</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/class_panel.py" />
      <source>Take this computer out of the class? Its records and the class folder are kept.</source>
      <translation>让本机退出班级？本机记录和班级文件夹都会保留。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/classroom.py" />
      <source>You have no tries left at this exam. Ask your instructor.</source>
      <translation>本场考试的次数已用完，请联系培训师。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/clock_sign.py" />
      <source>Clock</source>
      <translation>时钟</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/clock_sign.py" />
      <source>Paused. Space goes on.</source>
      <translation>已暂停，按空格键继续。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/clock_sign.py" />
      <source>The clock is running again.</source>
      <translation>时钟已继续运行。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/clock_sign.py" />
      <source>The clock is running.</source>
      <translation>时钟运行中。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/controls.py" />
      <source>What to do</source>
      <translation>操作指引</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/controls.py" />
      <source>Hint</source>
      <translation>提示</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/controls.py" />
      <source>An attempt with a hint cannot pass. (H)</source>
      <translation>用过提示的练习不能算通过。(H)</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/controls.py" />
      <source>Take back</source>
      <translation>撤回</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/controls.py" />
      <source>Go back to your last decision. The attempt then counts as practice.</source>
      <translation>回到上一次决策。本次训练随即记为练习。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/debrief.py" />
      <source>Exam debrief</source>
      <translation>考试复盘报告</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/debrief.py" />
      <source>Debrief</source>
      <translation>复盘报告</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/debrief.py" />
      <source>Finished {time}, version {seed}.</source>
      <translation>完成于 {time}，题号 {seed}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/debrief.py" />
      <source>Goals</source>
      <translation>目标</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/debrief.py" />
      <source>Goal</source>
      <translation>目标</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/debrief.py" />
      <source>Decision</source>
      <translation>决策</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/debrief.py" />
      <source>Cost</source>
      <translation>代价</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/debrief.py" />
      <source>The costliest decisions</source>
      <translation>代价最大的决策</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/debrief.py" />
      <source>All decisions</source>
      <translation>全部决策</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>Behind</source>
      <translation>落后</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>How far the ladle is behind the production plan</source>
      <translation>钢包落后于生产计划的时间</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>The delay that your plan gives it</source>
      <translation>按您的方案将产生的延误</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>Jobs in order of priority</source>
      <translation>按优先级排列的任务</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>No job is in view.</source>
      <translation>暂无已知任务。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>Earlier</source>
      <translation>提前</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>Later</source>
      <translation>推后</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>Go on</source>
      <translation>继续</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>Follow it</source>
      <translation>采纳</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>Do as the hint says. (F)</source>
      <translation>按提示执行。(F)</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/dispatch.py" />
      <source>now</source>
      <translation>现在</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/drive.py" />
      <source>Lift</source>
      <translation>起吊</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/drive.py" />
      <source>Left</source>
      <translation>向左</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/drive.py" />
      <source>Lower</source>
      <translation>坐包</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/drive.py" />
      <source>Right</source>
      <translation>向右</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/drive.py" />
      <source>Lifting</source>
      <translation>起吊中</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/drive.py" />
      <source>Lowering</source>
      <translation>坐包中</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/drive.py" />
      <source>Over {station}</source>
      <translation>位于 {station} 上方</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/drive.py" />
      <source>{x} m to {station}</source>
      <translation>距 {station} {x} 米</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/errand_dialog.py" />
      <source>Please wait…</source>
      <translation>请稍候…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>What the trainee should do</source>
      <translation>学员应做到什么</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>Checked by</source>
      <translation>考核指标</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>At most</source>
      <translation>上限</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>Required</source>
      <translation>必须达成</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>An attempt that misses this goal does not pass</source>
      <translation>未达成此目标则不能通过</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>Remove the goal</source>
      <translation>删除此目标</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>The instructor judges it</source>
      <translation>由培训师评判</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>Give words to the goal that checks “{check}”.</source>
      <translation>请为考核“{check}”的目标填写说明。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>Goal “{goal}”: “{check}” does not suit this mode. Choose another check.</source>
      <translation>目标“{goal}”：此模式下无法考核“{check}”。请另选一项指标。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/goal_fields.py" />
      <source>Add a goal</source>
      <translation>添加目标</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/instructor.py" />
      <source>The trainee learns of an event only when it happens.</source>
      <translation>事件发生时学员才会知道。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Save as a copy</source>
      <translation>另存为副本</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Add to the lessons</source>
      <translation>加入课程列表</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Edit lesson</source>
      <translation>编辑课程</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Make a lesson</source>
      <translation>制作课程</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>{title} (copy)</source>
      <translation>{title}（副本）</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Title</source>
      <translation>标题</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>What the trainee reads before starting</source>
      <translation>学员开始前阅读的内容</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Briefing</source>
      <translation>课前说明</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Mode</source>
      <translation>模式</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Crane to drive</source>
      <translation>驾驶的天车</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Pass mark</source>
      <translation>及格分</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Interlock stops allowed</source>
      <translation>允许的联锁停车次数</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>any number</source>
      <translation>不限</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Vary each ladle by up to</source>
      <translation>钢包时刻最大浮动</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Also mirror the bay and renumber the jobs</source>
      <translation>同时镜像车间并重排任务编号</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Replace its shift with the open scenario: {name}</source>
      <translation>用当前打开的场景替换本课的班次：{name}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Also save it as a file for other computers</source>
      <translation>同时另存为文件，供其他电脑使用</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Jobs: {jobs}. Events: {events}, which stay hidden from the trainee until they happen.</source>
      <translation>任务 {jobs} 个，事件 {events} 个。事件在发生前对学员隐藏。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Give the lesson a title.</source>
      <translation>请填写课程标题。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Save lesson</source>
      <translation>保存课程</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_dialog.py" />
      <source>Lessons</source>
      <translation>课程</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Best score</source>
      <translation>最高分</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Make a lesson…</source>
      <translation>制作课程…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Make a lesson from the open scenario…</source>
      <translation>用当前场景制作课程…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Edit…</source>
      <translation>编辑…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Delete lesson</source>
      <translation>删除课程</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Assign…</source>
      <translation>布置…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Pause the clock at each decision</source>
      <translation>每次决策时暂停时钟</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Start the lesson</source>
      <translation>开始课程</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Assigned</source>
      <translation>已布置</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Tries left: {count}</source>
      <translation>还可考 {count} 次</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Start the exam</source>
      <translation>开始考试</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Withdraw…</source>
      <translation>取消布置…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Delete this lesson? The attempts at it stay in the records.</source>
      <translation>删除此课程？已有的训练记录仍会保留。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Withdraw</source>
      <translation>取消布置</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/lesson_picker.py" />
      <source>Take this out of the course? The attempts at it stay in the records.</source>
      <translation>取消布置这一项？已有的成绩仍保留在记录中。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/next_heats.py" />
      <source>How long before it is needed the ladle is expected there</source>
      <translation>预计钢包比连铸机需要的时刻早到多久</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/next_heats.py" />
      <source>Needed</source>
      <translation>需要时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/next_heats.py" />
      <source>Next heats</source>
      <translation>后续炉次</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/next_heats.py" />
      <source>No more heats</source>
      <translation>无后续炉次</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/next_heats.py" />
      <source>Swap</source>
      <translation>对调</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/next_heats.py" />
      <source>Two heats for one caster exchange places in the pouring order.</source>
      <translation>同一台连铸机的两个炉次对调浇注顺序。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/next_heats.py" />
      <source>Page Up and Page Down choose a heat, W the other one, and S swaps them.</source>
      <translation>上下翻页键选炉次，W 选另一炉，S 对调。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/next_heats.py" />
      <source>on the turret</source>
      <translation>已上回转台</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/page.py" />
      <source>Records</source>
      <translation>记录</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/page.py" />
      <source>Start again</source>
      <translation>重新开始</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/page.py" />
      <source>You</source>
      <translation>您</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/page.py" />
      <source>Here</source>
      <translation>此处</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/page.py" />
      <source>The exam goes on. You will find this lesson in the list afterwards.</source>
      <translation>考试仍在进行。考试结束后，可在列表中找到这节课。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/page.py" />
      <source>Start again? This attempt will not be recorded.</source>
      <translation>重新开始？本次练习将不计入记录。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/page.py" />
      <source>Leave this attempt? It will not be recorded.</source>
      <translation>退出本次训练？成绩不会被记录。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/page.py" />
      <source>Leave the exam? The try is spent, and nothing is recorded.</source>
      <translation>退出考试？本次机会已用掉，且不记成绩。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/page.py" />
      <source>The review has stopped</source>
      <translation>复盘已停止</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/pin.py" />
      <source>The two PINs differ. Type the same one twice.</source>
      <translation>两次输入的密码不一致，请重新输入。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/pin.py" />
      <source>Unlock</source>
      <translation>解锁</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/pin.py" />
      <source>This needs the instructor's PIN.</source>
      <translation>此操作需要培训师密码。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/pin.py" />
      <source>Set the PIN</source>
      <translation>设置密码</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/pin.py" />
      <source>New PIN</source>
      <translation>新密码</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/pin.py" />
      <source>The PIN guards the instructor's window, others' records, the lessons and the class. Leave it empty to have none.</source>
      <translation>密码用于保护培训师窗口、他人的记录、课程和班级。留空表示不设密码。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/pin.py" />
      <source>That is not the PIN.</source>
      <translation>密码不正确。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/records.py" />
      <source>Attempts in order. Filled dots passed; a line joins one lesson.</source>
      <translation>历次训练依次排列。实心点为及格，同一课程以线相连。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/records.py" />
      <source>Lessons passed</source>
      <translation>及格课程数</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/records.py" />
      <source>Mean best score</source>
      <translation>最高分均值</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/records.py" />
      <source>Last attempt</source>
      <translation>最近训练</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/records.py" />
      <source>No attempts yet.</source>
      <translation>尚无训练记录。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/records.py" />
      <source>Show everyone…</source>
      <translation>显示所有人…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/records.py" />
      <source>Trainees on this computer</source>
      <translation>本机的学员</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/records.py" />
      <source>Your record</source>
      <translation>我的记录</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/resume_bar.py" />
      <source>Review it</source>
      <translation>进行复盘</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/resume_bar.py" />
      <source>Resume</source>
      <translation>继续</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/resume_bar.py" />
      <source>{name} finished “{lesson}” at {time}. It counts once it is reviewed.</source>
      <translation>{name} 已于 {time} 完成“{lesson}”，复盘后才计入成绩。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/resume_bar.py" />
      <source>{name} left “{lesson}” unfinished at {time}.</source>
      <translation>{name} 的“{lesson}”在 {time} 中断，尚未完成。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/resume_bar.py" />
      <source>Discard this attempt? It will not be recorded.</source>
      <translation>放弃这次练习？它不会被记录。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/review.py" />
      <source>Decisions</source>
      <translation>决策</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/review.py" />
      <source>Goals and mistakes</source>
      <translation>目标与失误</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/review.py" />
      <source>Retry from here</source>
      <translation>从此处重试</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/review.py" />
      <source>Debrief (PDF)…</source>
      <translation>复盘报告（PDF）…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/review.py" />
      <source>Save recording…</source>
      <translation>保存录像…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/review.py" />
      <source>Reviewing your decisions…</source>
      <translation>正在复盘您的决策…</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/review.py" />
      <source>Job {job}</source>
      <translation>任务 {job}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/review.py" />
      <source>Select a decision to see the better choice as ghost cranes.</source>
      <translation>选中一个决策，天车虚影会演示更好的选择。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/review.py" />
      <source>No decision cost anything worth mending.</source>
      <translation>没有需要改进的决策。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/seat.py" />
      <source>Type a new name to start a new record</source>
      <translation>输入新姓名即可建立新记录</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/seat.py" />
      <source>Guest</source>
      <translation>访客</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/trainer.py" />
      <source>Starting spends a try, even if you leave. Tries left: {count}</source>
      <translation>开始即用掉一次机会，中途退出也算。还可考 {count} 次。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Dispatch</source>
      <translation>调度</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Drive</source>
      <translation>驾驶</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>{goal} (required)</source>
      <translation>{goal}（必须达成）</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Met</source>
      <translation>达成</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Missed</source>
      <translation>未达成</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Not checked</source>
      <translation>未自动考核</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Jobs were cancelled or left to the scheduler, so it does not count.</source>
      <translation>有任务被取消或交给了自动调度，本次不计成绩。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>An attempt with a retry or a take-back is practice.</source>
      <translation>重试或撤回过的只算练习。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>To pass, play it without hints.</source>
      <translation>不用提示完成才能通过。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>The score is under the pass mark of {mark}.</source>
      <translation>得分低于及格线 {mark}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>There were too many interlock stops.</source>
      <translation>联锁停车次数过多。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>A required goal was missed.</source>
      <translation>有必须达成的目标未达成。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Disturbance</source>
      <translation>扰动</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Wait</source>
      <translation>等待</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>unlucky</source>
      <translation>运气不佳</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Pass mark: {mark}</source>
      <translation>及格分：{mark}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Pass mark: {mark}. Interlock stops allowed: {most}</source>
      <translation>及格分：{mark}。允许联锁停车 {most} 次</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Interlock stops: {stops}</source>
      <translation>联锁停车：{stops}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Hints: {hints}</source>
      <translation>提示：{hints}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Hints: {hints}    Interlock stops: {stops}</source>
      <translation>提示：{hints}    联锁停车：{stops}</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Hold ← or → to travel. ↑ lifts and ↓ lowers.</source>
      <translation>按住 ← 或 → 行车，↑ 起吊，↓ 坐包。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Drag a ladle onto a crane, or press the crane's number. Drag it onto another ladle to put it first.</source>
      <translation>把钢包拖到天车上，或按天车编号。把它拖到另一个钢包上，可让它优先。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Hold ← or → to travel. ↑ lifts and ↓ lowers. H gives a hint; Space pauses.</source>
      <translation>按住 ← 或 → 走行，↑ 起吊，↓ 坐包。按 H 获得提示，按空格暂停。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Drag a ladle onto a crane, or press the crane's number. Drag it onto another ladle to put it first. H gives a hint; Space goes on.</source>
      <translation>把钢包拖到天车上，或按天车对应的数字键。拖到另一个钢包上，可排在它之前。按 H 获得提示，按空格继续。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Your casts: {figures}.</source>
      <translation>你的浇次：{figures}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/wording.py" />
      <source>Your total is {own}; the scheduler's is {best}. Of each, {least} is unavoidable.</source>
      <translation>您的总罚值为 {own}，自动调度为 {best}，其中各有 {least}不可避免。</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/workbook.py" />
      <source>Course passed</source>
      <translation>已结业</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/workbook.py" />
      <source>Verified</source>
      <translation>已复核</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/workbook.py" />
      <source>Mistake</source>
      <translation>失误</translation>
    </message>
    <message>
      <location filename="../../cranegui/train/workspace.py" />
      <source>Train</source>
      <translation>培训</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>Closed; {heat} pours on</source>
      <translation>停用；{heat} 继续浇注</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>Closed; pour goes on</source>
      <translation>停用；浇注继续</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>{caster} pours {heat}</source>
      <translation>{caster} 在浇 {heat}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>{span} left</source>
      <translation>剩 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>{caster} idle</source>
      <translation>{caster} 停浇待机</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>Idle</source>
      <translation>空闲</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>{span_s}</source>
      <translation>{span_s}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>{caster} SLOWED</source>
      <translation>{caster} 降速</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>SLOWED</source>
      <translation>降速</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>tundish {span}</source>
      <translation>中间包剩 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>{caster} BROKEN</source>
      <translation>{caster} 断浇</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>BROKEN</source>
      <translation>断浇</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>restart in {span}</source>
      <translation>{span}后重开</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>{cast} is overdue</source>
      <translation>{cast} 已过开浇时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>overdue</source>
      <translation>已超时</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>{cast} in {span}</source>
      <translation>{cast} {span}后开浇</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>Next: {heat}</source>
      <translation>下一炉 {heat}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>margin {span}</source>
      <translation>余量 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>break: {span} late</source>
      <translation>将断浇：晚 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/caster_cards.py" />
      <source>break</source>
      <translation>将断浇</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/crane_tags.py" />
      <source>Down</source>
      <translation>故障</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/layout.py" />
      <source>{load} t</source>
      <translation>{load} 吨</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/stations.py" />
      <source>out {span}</source>
      <translation>停用 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/stations.py" />
      <source>waits {span}</source>
      <translation>已等 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/stations.py" />
      <source>held</source>
      <translation>暂缓</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/stations.py" />
      <source>due</source>
      <translation>到点</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay/stations.py" />
      <source>in {span}</source>
      <translation>{span}后</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay_view.py" />
      <source>The bay</source>
      <translation>车间概貌</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay_view.py" />
      <source>Hall or side view (V)</source>
      <translation>车间视图或侧视图 (V)</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/bay_view.py" />
      <source>Follow the selected heat or crane. A double click on one does the same.</source>
      <translation>跟随所选的炉次或天车。双击它也可以。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/caption.py" />
      <source>The shift is over, with a total of {total}.</source>
      <translation>班次结束，总罚值为 {total}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/caption.py" />
      <source>The shift is over: {figures}; total {total}.</source>
      <translation>班次结束：{figures}；总罚值 {total}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/caption.py" />
      <source>The cranes wait for the first ladle.</source>
      <translation>天车正在等待第一个钢包。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/caption.py" />
      <source>Latest news</source>
      <translation>最新动态</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/caption.py" />
      <source>Paused: {reason}</source>
      <translation>已暂停：{reason}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/cast_bands.py" />
      <source>Would lose {span}</source>
      <translation>将损失 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/cast_bands.py" />
      <source>Would break: {span} lost</source>
      <translation>将断浇：损失 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/cast_bands.py" />
      <source>Break: {span} lost</source>
      <translation>断浇：损失 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/cast_bands.py" />
      <source>Slowed {span}</source>
      <translation>降速 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/cast_bands.py" />
      <source>Late start: {span}</source>
      <translation>推迟开浇 {span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/gantt.py" />
      <source>Rows of the chart</source>
      <translation>图表的各行</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/gantt.py" />
      <source>Solid: moving or treating a ladle. Pale: fetching or waiting. Hatched: down.</source>
      <translation>深色：吊运或处理钢包。浅色：前往取包或等待。斜线：故障或停用。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/gantt.py" />
      <source>Hollow: an empty ladle. Lines: each heat's route.</source>
      <translation>空心：空包。连线：各炉次的路线。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/gantt.py" />
      <source>Amber: slowed or started late. Red: a break.</source>
      <translation>黄色：降速或推迟开浇。红色：断浇。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/lanes.py" />
      <source>{caster} casts</source>
      <translation>{caster} 浇次</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/paths.py" />
      <source>Thick: with a ladle. Thin: empty. Red: broken down. Labels: jobs.</source>
      <translation>粗线：负载。细线：空载。红色：故障。标注：任务。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/paths.py" />
      <source>Thick: full ladle. Hollow: empty one. Amber: cast slowed. Red: broken.</source>
      <translation>粗线：重包。空心线：空包。黄色：降速。红色：故障或断浇。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/time_chart.py" />
      <source>Delay job {job} by {by_s}</source>
      <translation>将任务 {job} 推迟 {by_s}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/time_chart.py" />
      <source>Drag it to the right to delay it.</source>
      <translation>向右拖动可将其推迟。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/trends.py" />
      <source>Running totals.</source>
      <translation>累计值。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/trends.py" />
      <source>Casting lost: {span}</source>
      <translation>浇注损失：{span}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/charts/trends.py" />
      <source>{crane}: workload</source>
      <translation>{crane}：工作量</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/disturb.py" />
      <source>Not now, but at</source>
      <translation>指定时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/disturb.py" />
      <source>Time of the event</source>
      <translation>事件时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/disturb.py" />
      <source>Show what it would change, without applying it</source>
      <translation>显示将带来的变化，但不应用</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/disturb.py" />
      <source>What changed</source>
      <translation>发生的变化</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/disturb.py" />
      <source>Update</source>
      <translation>更新</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/disturb.py" />
      <source>If you apply it:</source>
      <translation>应用后：</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/events.py" />
      <source>No events. Add one in the Disturb panel, or right-click something in the bay.</source>
      <translation>没有事件。可在“扰动”面板中添加，或右键单击车间中的对象。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/events.py" />
      <source>Pending</source>
      <translation>待发生</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/events.py" />
      <source>Done</source>
      <translation>已发生</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/events.py" />
      <source>Skipped</source>
      <translation>已跳过</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>This takes job {job} out of cast {cast}.</source>
      <translation>这会使任务 {job} 退出浇次 {cast}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>The ladle is ready later than forecast.</source>
      <translation>钢包的就绪时刻晚于预报。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>The work that a crane had already done when the shift began.</source>
      <translation>班次开始时天车已完成的工作量。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>The crane freezes where it is, and no other can pass it.</source>
      <translation>天车停在原地，其他天车无法越过。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>No lift or lowering can start at the station.</source>
      <translation>该工位不能开始起吊或坐包。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>Longer by</source>
      <translation>延长</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>The treatment under way at the station takes longer.</source>
      <translation>该工位正在进行的处理用时延长。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>Overrun</source>
      <translation>超时</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>The ladle in treatment is held longer. The next treatment starts on time.</source>
      <translation>正在处理的钢包多停留一段时间，下一包的处理仍按时开始。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>Ready in</source>
      <translation>距就绪</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>A move nobody planned.</source>
      <translation>计划之外的一次吊运。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>A move nobody planned. It cannot join a cast.</source>
      <translation>计划外的吊运，不能加入浇次。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>The job is dropped, with the later moves of its ladle.</source>
      <translation>取消该任务及其钢包的后续吊运。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>The ladle goes to another station, even from the hook.</source>
      <translation>钢包改送其他工位，已上钩的也可以。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>Choose a station other than the job's own two.</source>
      <translation>请选择该任务起点和终点以外的工位。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>Intensity</source>
      <translation>强度</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>Trouble of all kinds for the rest of the shift. A seed repeats it.</source>
      <translation>在班次余下的时间里产生各类扰动。种子相同即可重现。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>Random</source>
      <translation>随机</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>Delays, breakdowns and outages for the rest of the shift. A seed repeats it.</source>
      <translation>为本班次剩余时间生成延误、故障和停用。种子相同则结果相同。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/forms.py" />
      <source>This seed draws no event before the shift ends. Try another.</source>
      <translation>此种子在班次结束前不产生事件，请换一个。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/swap_form.py" />
      <source>Planned times</source>
      <translation>计划时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/swap_form.py" />
      <source>Pouring order</source>
      <translation>浇注顺序</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/swap_form.py" />
      <source>Exchange</source>
      <translation>对调内容</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/swap_form.py" />
      <source>Two jobs exchange their planned release times, and so their urgency.</source>
      <translation>两个任务对调计划释放时刻，紧急程度也随之对调。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/swap_form.py" />
      <source>No caster has two heats left to swap. Go back in time first.</source>
      <translation>没有哪台连铸机还剩两个炉次可对调。请先回到更早的时刻。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/transport.py" />
      <source>Reset</source>
      <translation>复位</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/transport.py" />
      <source>Previous event</source>
      <translation>上一事件</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/transport.py" />
      <source>Next event</source>
      <translation>下一事件</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/transport.py" />
      <source>Skip idle time</source>
      <translation>跳过空闲</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/transport.py" />
      <source>Wind on quickly while every crane stands idle</source>
      <translation>所有天车都空闲时快进</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/transport.py" />
      <source>Speed: 1× is real time</source>
      <translation>速度：1× 为实际速度</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/transport.py" />
      <source>Pause (Space)</source>
      <translation>暂停（空格）</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/transport.py" />
      <source>Play (Space)</source>
      <translation>播放（空格）</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Other…</source>
      <translation>其他…</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Delay by</source>
      <translation>推迟</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Cancel, and take it out of cast {cast}</source>
      <translation>取消，并退出浇次 {cast}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Swap planned time…</source>
      <translation>对调计划时刻…</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Take it out of cast {cast}, and reroute to</source>
      <translation>退出浇次 {cast}，改送至</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Reroute to</source>
      <translation>改送至</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Swap in the pouring order with</source>
      <translation>对调浇注顺序</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Break down for</source>
      <translation>故障停车</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Initial workload…</source>
      <translation>初始工作量…</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Stop the hoists (a pour goes on) for</source>
      <translation>停止吊运（浇注照常）</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Out of service for</source>
      <translation>停用</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Rush job from here…</source>
      <translation>从此处发出紧急任务…</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/controls/trouble_menu.py" />
      <source>Treatment overruns by</source>
      <translation>处理超时</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/jobs.py" />
      <source>When the ladle is ready to be lifted</source>
      <translation>钢包可以起吊的时刻</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/jobs.py" />
      <source>Lifted</source>
      <translation>起吊</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/jobs.py" />
      <source>Time lost to cranes and stations</source>
      <translation>因天车和工位而损失的时间</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/log.py" />
      <source>Nothing has happened yet.</source>
      <translation>暂无动态。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Workload and utilisation of each crane</source>
      <translation>各天车的工作量和利用率</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Workload (pale: from before the shift), and the share of time busy</source>
      <translation>工作量（浅色为班前部分）及作业时间占比</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Busy</source>
      <translation>利用率</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Casts that stopped because a ladle came too late</source>
      <translation>因钢包到得太晚而中断浇注的次数</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Lost to late starts, slowdowns and breaks</source>
      <translation>因推迟开浇、降速和断浇而损失的时间</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>The least time by which a ladle was early at its caster</source>
      <translation>钢包提前到达连铸机的最短时间</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Heats: {done} of {count}</source>
      <translation>炉次：{done}/{count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Slowdowns: {count}</source>
      <translation>降速：{count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Not cast: {count}</source>
      <translation>未浇：{count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Each delay, weighted by how far behind plan it is</source>
      <translation>各项延误按落后计划的程度加权求和</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>The cranes' work, plus their imbalance</source>
      <translation>天车的工作量加上不均衡部分</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>No schedule can deliver these jobs for less</source>
      <translation>任何方案完成这些任务都不会低于此值</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>The part of the workload penalty due to uneven work</source>
      <translation>工作量罚值中由不均衡造成的部分</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Deviation</source>
      <translation>偏离度</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>How far lifts began from the times planned at their calls</source>
      <translation>实际起吊时刻与呼叫时所定时刻的偏差</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Ideal time as a share of the time that cranes worked</source>
      <translation>理想用时占天车作业时间的比例</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>The casting time lost, times its weight</source>
      <translation>损失的浇注时间乘以其权重</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Total so far</source>
      <translation>当前总罚值</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Delay penalty plus workload penalty. Lower is better.</source>
      <translation>延误罚值加工作量罚值，越低越好。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Casting, delay and workload penalties together. Lower is better.</source>
      <translation>浇注、延误与工作量罚值之和，越低越好。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>{done} of {count} jobs</source>
      <translation>任务 {done} / {count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/timeline.py" />
      <source>Timeline</source>
      <translation>时间轴</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/timeline.py" />
      <source>Drag to travel in time. Ticks are reschedulings.</source>
      <translation>拖动可跳到任意时刻。刻线表示重调度。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>At {x} m; reaches {low} to {high} m</source>
      <translation>位于 {x} 米处，可达 {low}～{high} 米</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Lifts up to {load} t</source>
      <translation>最大起重量 {load} 吨</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>{kind} at {x} m</source>
      <translation>{kind}，位于 {x} 米处</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>A lift takes {lift_s} here, and a lowering {lower_s}.</source>
      <translation>此处起吊需 {lift_s}，坐包需 {lower_s}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Closed to cranes until {then_at}.</source>
      <translation>停用至 {then_at}，天车不能作业。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>The pour goes on, but no ladle can be lifted or lowered.</source>
      <translation>浇注继续，但不能起吊或坐包。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>free</source>
      <translation>空闲</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>job {job}, on the hook</source>
      <translation>任务 {job}，在吊钩上</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Place {place}: {what}</source>
      <translation>{place} 号包位：{what}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Ladles waiting outside the bay: {count}</source>
      <translation>在跨外等待的钢包：{count}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>job {job}, waiting for a crane</source>
      <translation>任务 {job}，等待天车</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>job {job}, held</source>
      <translation>任务 {job}，暂留</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>job {job}, waiting for its turn at {then_at}</source>
      <translation>任务 {job}，排队中，{then_at} 开始</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>job {job}, pouring until {then_at}</source>
      <translation>任务 {job}，浇注至 {then_at}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>job {job}, in treatment until {then_at}</source>
      <translation>任务 {job}，处理至 {then_at}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Cast {cast} is pouring job {job} until {then_at}.</source>
      <translation>浇次 {cast} 正在浇注任务 {job}，至 {then_at} 结束。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Cast {cast} has slowed down. The tundish lasts until {then_at}.</source>
      <translation>浇次 {cast} 已降速。中间包可维持到 {then_at}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Cast {cast} has broken. Pouring starts again at {then_at}.</source>
      <translation>浇次 {cast} 已断浇，{then_at} 重新开浇。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Next is job {job}, of cast {cast}.</source>
      <translation>下一炉是浇次 {cast} 的任务 {job}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Needed at {needed_at}, on the turret at {lowered_at}.</source>
      <translation>应于 {needed_at} 到位，{lowered_at} 已上回转台。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Needed at {needed_at}, expected on the turret at {lowered_at}.</source>
      <translation>应于 {needed_at} 到位，预计 {lowered_at} 上回转台。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>That is a margin of {margin_s}.</source>
      <translation>余量为 {margin_s}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>That starts the cast {late_s} late.</source>
      <translation>开浇因此推迟 {late_s}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>That is {late_s} late, which slows the cast.</source>
      <translation>晚 {late_s}，导致降速。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>That is {late_s} late, which breaks the cast and loses {lost_s}.</source>
      <translation>晚 {late_s}，导致断浇，损失 {lost_s}。</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Job {job}: {origin} → {destination}
Planned for {time}
{status}</source>
      <translation>任务 {job}：{origin} → {destination}
计划释放时刻 {time}
{status}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>An empty ladle</source>
      <translation>空包</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Weighs {load} t</source>
      <translation>重 {load} 吨</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/tooltips.py" />
      <source>Cast {cast} at {caster}</source>
      <translation>{caster} 的浇次 {cast}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>{name} (empty)</source>
      <translation>{name}（空包）</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>{heat} · {caster}, no. {place} of {cast}</source>
      <translation>{heat} · {caster}，{cast} 第 {place} 炉</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Refining</source>
      <translation>精炼</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Down, {left_s} left</source>
      <translation>故障，还需 {left_s}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Making room for crane {crane}</source>
      <translation>为{crane}号天车让位</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Giving way to crane {crane}</source>
      <translation>避让{crane}号天车</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Moving up</source>
      <translation>就位中</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Waiting for {station}</source>
      <translation>等待 {station}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Lifting job {job}</source>
      <translation>任务 {job} 起吊</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Lowering job {job}</source>
      <translation>任务 {job} 坐包</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Job {job} to {station}</source>
      <translation>任务 {job} 送往 {station}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Fetching job {job}</source>
      <translation>前往任务 {job}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Waiting for job {job}</source>
      <translation>等待任务 {job}</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Queued</source>
      <translation>排队中</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Carrying</source>
      <translation>吊运中</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Waiting</source>
      <translation>等待中</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>Called</source>
      <translation>已呼叫</translation>
    </message>
    <message>
      <location filename="../../cranegui/views/wording.py" />
      <source>In treatment</source>
      <translation>处理中</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/01-one-move.toml" />
      <source>One move</source>
      <translation>单次吊运</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/01-one-move.toml" />
      <source>You are alone on the rail. A call comes about five minutes before a ladle is ready. Travel to its station, lift it, carry it to its destination and lower it. You will do this four times.</source>
      <translation>轨道上只有您一台天车。钢包就绪前约五分钟会有呼叫。请开到钢包所在的工位，起吊，运到终点后坐包。共做四次。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/01-one-move.toml" />
      <source>Be above the ladle before it is ready</source>
      <translation>在钢包就绪前到达其上方</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/01-one-move.toml" />
      <source>Stop over a station without shunting back and forth</source>
      <translation>一次停准工位，不来回调整</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/01-one-move.toml" />
      <source>Keep no full ladle waiting over 3 minutes longer than it must</source>
      <translation>任何重包多等的时间都不超过 3 分钟</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/02-giving-way.toml" />
      <source>The scheduler runs a second crane. Cranes cannot pass each other and must stay 26 m apart: the coloured zones may touch, but never overlap. When the other crane works where you need to go, wait short of it. When it needs your place, make room.</source>
      <translation>第二台天车由自动调度操作。天车不能互相跨越，且须保持 26 米的距离：彩色区域可以相接，但不能重叠。另一台天车在您要去的位置作业时，请提前停车等待；它需要您的位置时，请让位。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/02-giving-way.toml" />
      <source>Wait short of the other crane instead of running into the interlock</source>
      <translation>提前停车等待另一台天车，不触发联锁</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/02-giving-way.toml" />
      <source>Leave a station as soon as the other crane needs it</source>
      <translation>另一台天车需要某个工位时，立即让开</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/03-first-dispatch.toml" />
      <source>Choosing the crane</source>
      <translation>选择天车</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/03-first-dispatch.toml" />
      <source>Now you are the dispatcher. For each called job you choose the crane and the priority, and the cranes then move and give way by themselves. Look at the forecast ladles too: the nearest crane may be needed for the next one.</source>
      <translation>现在您是调度员。请为每个已呼叫的任务选择天车和优先级，天车随后会自走行行和避让。也要留意预报中的钢包：最近的天车也许要留给下一包。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/03-first-dispatch.toml" />
      <source>Keep both cranes working side by side</source>
      <translation>让两台天车并行作业</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/03-first-dispatch.toml" />
      <source>Do not make one crane queue for two ladles</source>
      <translation>不要让两个钢包排队等同一台天车</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/04-reach-limits.toml" />
      <source>Reach limits</source>
      <translation>可达范围</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/04-reach-limits.toml" />
      <source>A crane cannot push its neighbour off the end of the rail, so the outermost stations can be served by one crane only. Hover over a crane to see how far it reaches.</source>
      <translation>天车不能把相邻天车挤出轨道，所以最外侧的工位只有一台天车能到达。把鼠标停在天车上，可查看它的可达范围。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/04-reach-limits.toml" />
      <source>Give each outer move to the crane that reaches it</source>
      <translation>把外侧的任务交给能到达的天车</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/04-reach-limits.toml" />
      <source>Keep that crane free when an outer move is forecast</source>
      <translation>预报有外侧任务时，让那台天车保持空闲</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/05-full-station.toml" />
      <source>A full station and double refining</source>
      <translation>工位占用与双精炼</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/05-full-station.toml" />
      <source>A station holds one ladle. Some ladles go on from a ladle furnace to a second treatment, and the next ladle cannot be lowered until they have left. You can dispatch the move that clears a station before it is called.</source>
      <translation>一个工位只能容纳一个钢包。有些钢包在钢包精炼炉处理后还要再精炼一次，它们吊走之前，下一包无法坐包。腾空工位的任务可以在呼叫前就分派。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/05-full-station.toml" />
      <source>Clear a station before sending the next ladle to it</source>
      <translation>先腾空工位，再送下一个钢包</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/05-full-station.toml" />
      <source>Use one crane to clear while the other brings</source>
      <translation>一台天车腾空工位，另一台同时送包</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/06-behind-plan.toml" />
      <source>A ladle behind plan</source>
      <translation>落后于计划的钢包</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/06-behind-plan.toml" />
      <source>When two ladles need the same stretch of rail, one has to wait. A delay costs more the further the ladle is behind the production plan: ten minutes behind, it costs over three times as much. The list shows how far behind each one is.</source>
      <translation>两个钢包要用同一段轨道时，总有一个要等。钢包落后生产计划越多，延误的代价越大：落后十分钟，代价就是原来的三倍多。列表中显示了各钢包落后的时间。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/06-behind-plan.toml" />
      <source>Give priority to the ladle that is behind plan, even if it is called later</source>
      <translation>优先安排落后于计划的钢包，即使它呼叫得更晚</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/07-workload.toml" />
      <source>Balancing workload</source>
      <translation>均衡工作量</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/07-workload.toml" />
      <source>One crane has already worked hard in this shift, and it happens to stand closest. Uneven workloads add to the score. Watch the workload bars, and let the fresher crane take the moves it can take without delay.</source>
      <translation>有一台天车本班次已经干了很多活，偏偏又离得最近。工作量不均衡会增加罚值。请留意工作量条，在不造成延误的前提下，把任务交给较轻松的那台天车。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/07-workload.toml" />
      <source>End the shift with the workload bars close together</source>
      <translation>班次结束时，各天车的工作量相近</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/07-workload.toml" />
      <source>Do not delay a ladle to get there</source>
      <translation>不要为此延误钢包</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/08-breakdown.toml" />
      <source>A breakdown</source>
      <translation>天车故障</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/08-breakdown.toml" />
      <source>Something will fail during this shift. A crane that is down stays where it is and blocks the rail. Jobs that have not been lifted can be given to another crane at any time.</source>
      <translation>本班次中会有设备发生故障。故障天车停在原地，挡住轨道。尚未起吊的任务随时可以改派给其他天车。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/08-breakdown.toml" />
      <source>Move waiting jobs off a crane that has broken down</source>
      <translation>把故障天车的待执行任务改派出去</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/08-breakdown.toml" />
      <source>Keep the other crane on the part of the rail that it can still use</source>
      <translation>让另一台天车在仍可通行的轨道段上作业</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/09-peak.toml" />
      <source>Three cranes at peak</source>
      <translation>高峰期的三台天车</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/09-peak.toml" />
      <source>Six converters tap in quick succession on a longer bay. The middle crane can help on either side, but is in the way of both. Use everything you have learnt.</source>
      <translation>车间更长，六座转炉接连出钢。中间的天车可以支援两侧，却也会挡住两侧。请用上您学到的全部本领。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/09-peak.toml" />
      <source>Keep the three cranes in their own thirds of the bay where you can</source>
      <translation>尽量让三台天车各守车间的三分之一</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/09-peak.toml" />
      <source>Put late ladles first</source>
      <translation>优先安排已经晚点的钢包</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/09-peak.toml" />
      <source>Keep no full ladle waiting over 4 minutes longer than it must</source>
      <translation>任何重包多等的时间都不超过 4 分钟</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/10-keep-casting.toml" />
      <source>Keep a cast alive</source>
      <translation>保住浇次</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/10-keep-casting.toml" />
      <source>You have one crane today, and a caster that must not run dry. When a ladle is poured out, the next has to be on the turret. If it is late the caster slows down; five minutes late, the cast breaks and we lose an hour. A heat at the converter can stand a few minutes. So look at the caster's margin before you serve whoever called first.</source>
      <translation>今天只有一台天车，连铸机不能断钢水。上一包浇完，下一包就得在回转台上。晚了就要降速；晚五分钟就断浇，一停就是一个小时。转炉那边的钢水等几分钟不要紧。所以别谁先叫就先给谁吊，先看连铸机还有多少余量。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/10-keep-casting.toml" />
      <source>Do not break a cast</source>
      <translation>不断浇</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/10-keep-casting.toml" />
      <source>Put the caster's ladle first when its margin is short</source>
      <translation>余量不足时，先吊连铸机要的那一包</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/10-keep-casting.toml" />
      <source>Lose at most 2 minutes more casting than the scheduler</source>
      <translation>浇注损失比自动调度多出不超过 2 分钟</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/11-clear-turret.toml" />
      <source>Clear the turret</source>
      <translation>腾空回转台</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/11-clear-turret.toml" />
      <source>The turret has two arms. One holds the ladle that is pouring, and the other keeps the last empty until you take it off. No full ladle goes on before that. Take each empty to the slag pot as soon as it is free. When a heat is right behind it, use both cranes: the one on the slag side clears while the other brings.</source>
      <translation>回转台只有两个臂。一个臂上的钢包在浇，另一个臂上的空包不吊走，重包就坐不上去。空包一能吊，就马上吊去倒渣。下一炉紧跟着来的时候，两台天车一起上：靠渣罐的那台吊空包，另一台送重包。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/11-clear-turret.toml" />
      <source>Clear the turret with one crane while the other brings the heat</source>
      <translation>一台天车腾回转台，另一台送重包</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/12-light-crane.toml" />
      <source>The light crane's work</source>
      <translation>小天车的活</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/12-light-crane.toml" />
      <source>The 150 t crane cannot lift a full ladle, so all the steel depends on the 450 t crane. Send the big one off with an empty, and the next heat stands cooling until it is back. Empties are the light crane's work, even when it has further to come: off the turret, to the slag pot, then onto the transfer car.</source>
      <translation>150 吨的小天车吊不动重包，钢水全靠 450 吨的大天车。让大天车去送空包，下一炉就只能晾着等它回来。空包是小天车的活，哪怕它离得远：从回转台吊下来，去倒渣，再坐到过跨车上。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/12-light-crane.toml" />
      <source>Leave the empties to the light crane</source>
      <translation>空包交给小天车</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/13-light-crane-cab.toml" />
      <source>Driving the light crane</source>
      <translation>驾驶小天车</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/13-light-crane-cab.toml" />
      <source>Now you sit in the light crane, and take the empties from the turret to the slag pot and the transfer car. Your way to the far caster crosses the big crane's work. Steel goes first: an empty can wait, and a caster cannot. Hold back until the full ladle is down and the big crane has made room, and only then go in.</source>
      <translation>现在您来开小天车，把空包从回转台吊去倒渣，再坐到过跨车上。去远处那台连铸机，要经过大天车干活的地方。钢水优先：空包等得起，连铸机等不起。先在外面等着，等重包坐好、大天车让开了再进去。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/13-light-crane-cab.toml" />
      <source>Never stand in the way of a full ladle</source>
      <translation>不挡重包的路</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/13-light-crane-cab.toml" />
      <source>Touch the interlock once at most</source>
      <translation>触发联锁不超过一次</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/14-crane-fails.toml" />
      <source>A crane fails during a cast</source>
      <translation>浇注中天车故障</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/14-crane-fails.toml" />
      <source>A crane is going to fail while the caster is pouring. It keeps the jobs you gave it until you take them away, and the caster will not wait for the fitters. When it stops, look at what it was going for, and give that to the other crane at once.</source>
      <translation>浇注当中会有一台天车出故障。派给它的任务，您不改派就一直压在它那儿，而连铸机不会等维修。天车一停，先看它正要去吊哪一包，马上改派给另一台。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/15-swap-heats.toml" />
      <source>Recover by swapping heats</source>
      <translation>对调炉次保浇注</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/15-swap-heats.toml" />
      <source>Sometimes a heat is off its analysis and has to stay in the ladle furnace. No crane can make up for that. All of today's heats are one grade, so if a later one will be ready in time, swap the two in the pouring order and send that one first. Check the margin before you do: a short delay needs no swap.</source>
      <translation>有时钢水成分不合，得在精炼炉多处理一阵，天车再快也抢不回来。今天各炉都是同一钢种，后面的炉次要是赶得上，就把两炉的浇注顺序对调，先送那一炉。对调之前先看余量：只晚一点就不用调。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/15-swap-heats.toml" />
      <source>Swap heats when the next one cannot come in time, and only then</source>
      <translation>下一炉赶不上时才对调炉次</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/16-full-shift.toml" />
      <source>A full shift</source>
      <translation>完整班次</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/16-full-shift.toml" />
      <source>The shift is yours: eight hours, two casters, two big cranes and the light one. Things will go wrong, and nobody will tell you beforehand. Keep both casts going, get the empties off the turrets, and do not leave steel standing. You may give a job its crane as soon as it shows in the list, so work ahead while it is quiet.</source>
      <translation>这个班交给您了：八个小时，两台连铸机，两台大天车加一台小天车。中间会出状况，没人提前打招呼。两个浇次都要保住，空包及时吊下回转台，别让钢水干等。任务一出现在列表里就可以派天车，趁不忙的时候提前安排。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/16-full-shift.toml" />
      <source>Lose at most 5 minutes more casting than the scheduler</source>
      <translation>浇注损失比自动调度多出不超过 5 分钟</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/16-full-shift.toml" />
      <source>Keep no full ladle waiting over 10 minutes longer than it must</source>
      <translation>任何重包多等的时间都不超过 10 分钟</translation>
    </message>
    <message>
      <location filename="../../resources/lessons/16-full-shift.toml" />
      <source>Answer every breakdown at once</source>
      <translation>每次故障都及时处置</translation>
    </message>
    <message>
      <location filename="../../resources/scenarios/disturbed.toml" />
      <source>A shift full of trouble (synthetic)</source>
      <translation>状况不断的班次（合成数据）</translation>
    </message>
    <message>
      <location filename="../../resources/scenarios/melt-shop.toml" />
      <source>Melt shop: 8 hours of casting (synthetic)</source>
      <translation>炼钢车间：8 小时连浇（合成数据）</translation>
    </message>
    <message>
      <location filename="../../resources/scenarios/reference.toml" />
      <source>Refining bay: 30 moves in 10 hours (synthetic)</source>
      <translation>精炼跨：10 小时 30 次吊运（合成数据）</translation>
    </message>
    <message>
      <location filename="../../resources/scenarios/swapped.toml" />
      <source>Refining bay: planned times of jobs 2 and 3 swapped (synthetic)</source>
      <translation>精炼跨：任务 2 和 3 的计划时刻对调（合成数据）</translation>
    </message>
    <message>
      <location filename="../../resources/scenarios/three-cranes.toml" />
      <source>A bay with three cranes (synthetic)</source>
      <translation>三台天车的车间（合成数据）</translation>
    </message>
    <message>
      <location filename="../../resources/scenarios/workload.toml" />
      <source>Refining bay: crane 1 starts with 3000 s of workload (synthetic)</source>
      <translation>精炼跨：1号天车初始工作量 3000 秒（合成数据）</translation>
    </message>
  </context>
</TS>
