<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="zh_CN">
  <context>
    <name>cranegui</name>
    <message>
      <location filename="../../core/auditing/__init__.py" />
      <source>The result does not hold every job exactly once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/__init__.py" />
      <source>The result does not hold every crane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} does not start where the scenario puts it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} leaves the rail.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} is too fast at {then_at}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Crane {crane} moves while it is broken down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Cranes {left} and {right} are too close at {then_at}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job}: the crane is not at rest at {at}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job}: hoisting at {at} takes the wrong time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} uses {at} while it is out of service.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} is lifted before its ladle is ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} is lowered before it is lifted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} is lifted by a crane that is still loaded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>Job {job} finds {station} taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>The ladle of job {job} arrives at the wrong time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>An event for job {job} was applied too late.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>An event for job {job} was skipped for no reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/auditing/rules.py" />
      <source>{part} is {claimed}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Position (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Crane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Workload (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Work done before the shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Job</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Planned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Release time in the production plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Treatment (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Time at the destination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>After job</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>The job that brought this ladle here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Release</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>When it is really ready, if not as planned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Forecast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>The release as forecast, if that is wrong</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Call</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>If not 5 min before the release</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>Known</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>If not 15 min before the release</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>{value} is not a time. Write it like 1:30 or 20:15:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/editing/cells.py" />
      <source>{value} is not a plain number. Write it like 1250.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/errors.py" />
      <source>{count} problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/errors.py" />
      <source>Did you mean "{name}"?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/errors.py" />
      <source>None is defined.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/errors.py" />
      <source>Use one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>{first}; later {last}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Ready</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Lift starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Lift ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Lowering starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Delivered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Delay (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>{name} (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Heat lost (°C)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Jobs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Cancelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Not delivered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Crane work lists</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Scheduler</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>End</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Jobs delivered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Jobs cancelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Total (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Delay penalty (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Workload penalty (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Imbalance (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Unavoidable (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Delay of all ladles (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Deviation (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Efficiency (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Cooling rate (°C/min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Crane {crane}: workload (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Crane {crane}: utilisation (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Item</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/export/results.py" />
      <source>Summary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/disk.py" />
      <source>there is no such file. Check the name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/disk.py" />
      <source>the file cannot be read ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/disk.py" />
      <source>the file is over the limit of {most} MB. Split it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/disk.py" />
      <source>the file cannot be written ({cause}). Nothing was changed. Check that the folder exists and has room, and that the file is not open in another program.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/encoding.py" />
      <source>the file's encoding is uncertain: it may say {one} or {other}. Save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/encoding.py" />
      <source>line {line} has a byte ({byte}) that is not {encoding} text. Type that line again, and save the file as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/encoding.py" />
      <source>this is not a text file in a known encoding. Save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/recording.py" />
      <source>The recording would be over the limit of {most} MB. Delete some branches first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/recording.py" />
      <source>this is not a cranegui recording. Make one with Save, or with run --record.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/recording.py" />
      <source>format = {number} is newer than this program reads ({known}). Update cranegui.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/recording.py" />
      <source>the recording is damaged ({cause}). Use another copy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/recording.py" />
      <source>it unpacks to more than the limit of {most} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/scenario.py" />
      <source>this is not valid TOML: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/scenario.py" />
      <source>line {line} is nested more than {most} levels deep. Close the brackets before it, or remove the extra brackets or dots.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/scenario.py" />
      <source>line {line} has the full-width or typographic sign {sign}. Type {plain} instead, with the keyboard set to English.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/files/scenario.py" />
      <source>line {line} has a no-break, full-width or invisible space ({code}). Replace it with an ordinary space.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>Job {job} will be {by_s} late</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/alarms.py" />
      <source>Crane {crane} has been busy {share} % of the time, over the limit of {limit} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/causes.py" />
      <source>Crane busy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/causes.py" />
      <source>Giving way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/causes.py" />
      <source>Station taken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/causes.py" />
      <source>Breakdown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>Every job in view is already on a hook, so there is nothing to choose.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>no other crane reaches both ends of the move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the policy leaves no other plan to weigh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>by the shop rule, a move to the right goes to the rightmost crane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>by the shop rule, a move to the left goes to the leftmost crane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>{choice}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>with crane {crane}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>Job {first} goes before job {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the other way round</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>This timing wins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>with the other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>{choice}: {otherwise}, {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>Crane {crane} takes job {job}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the cost would be the same</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the jobs still to come would cost about {more_s} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the cranes' travel would cost {more_s} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>the cranes' workloads would be less even, at a cost of {more_s}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>job {job}, which is further behind plan, would lose {more_s}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>job {job} would wait {more_s} longer at {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/insight/why.py" />
      <source>job {job} would hang {more_s} longer on the hook before {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/branch.py" />
      <source>The simulation cannot go past {then_at} ({cause}). Everything before it is kept: undo, choose another policy, or save a recording to report the fault.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/branch.py" />
      <source>This run is not over: it waits for the trainee.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>{count} jobs change in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Order, cranes and times stay as they were.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>The shift's total stays at {total} s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>The shift's total goes from {old} s to {new} s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {first} now goes before job {second}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} is no longer carried out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Crane {crane} takes the new job {job}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} moves to crane {crane}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} is delivered {by_s} later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/difference.py" />
      <source>Job {job} is delivered {by_s} earlier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/engine.py" />
      <source>Something went wrong in the simulator ({cause}). Your work is kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/overrun.py" />
      <source>No ladle is in treatment at {station} at {then_at}. Choose another station or time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/player.py" />
      <source>There is nothing to preview.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/player.py" />
      <source>Random disturbances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>Original</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>That event is no longer part of this branch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>Without: {event}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>Fresh start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>Main line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/session.py" />
      <source>The only branch cannot be deleted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>The bay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>Two cranes share one rail. They take ladles of steel from the converters to the refining stations, and can never pass each other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>Crane 2 must go where crane 1 is working. It stops short and waits with its ladle, instead of going on and backing out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>Rolling rescheduling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>At every call, all the jobs in view are planned again. The dashed lines ahead of the now-line are that plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>Swapping jobs 2 and 3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>Their planned times are exchanged, so job 3 is now the one behind plan and goes first. The ghosts show the shift without the swap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>Initial workload</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>Crane 1 begins with 50 minutes of work behind it. To even that out, the scheduler gives crane 2 the jobs that it can take.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>A breakdown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/live/tour.py" />
      <source>Crane 1 fails with a ladle on its hook. The plan is made again at once, and crane 2 takes over what it can reach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not a number. Write it in digits, without quotes or a unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is out of range. Use a number from {low} to {high}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not an id. Use one line of 1 to {most} characters, in quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is unknown. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not two job ids. Write it like ["2", "3"].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>is not the rail's left and right end. Write it like [0, 208].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>{value} is not a table. Write it as { key = value }.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>{key} = {value} {rule}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>{key} is missing. Add it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>kind = {value} is unknown. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>it is not a list. Write it as [{ … }, { … }].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>there are {count}, and the limit is {most}. Remove some, or split the scenario.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>there are none. Add at least one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>name = {value} is not text. Put it in quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>start = {value} is not a date and time. Write it like 2026-03-14T20:00:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>the key {key} is unknown. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>format is missing or not a whole number. Start the file with format = 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>bay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>objective</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>event</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/document.py" />
      <source>A shift can have at most {most} events.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Job {job} is delayed by {by_s}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Jobs {first} and {second} swap planned times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Crane {crane} starts with {work_s} of work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Crane {crane} breaks down for {for_s}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>{station} is out of service for {for_s}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Rush job {job} from {origin} to {destination}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Job {job} is cancelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>Job {job} is rerouted to {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>The trainee takes over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>The trainee dispatches job {job}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>The trainee drives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/events.py" />
      <source>The scheduler becomes {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Heuristic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Exhaustive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Shop rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Lookahead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Rolling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>Real-time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/schedulers.py" />
      <source>{policy}, {strategy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>event {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>station {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>crane {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>job {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>{item}: {rule}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>x_m = {x} is off the rail. Put it between {low} and {high} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>x_m = {x} is not the safety distance ({safety} m) to the right of crane {left}. List cranes from left to right, and put this one at {least} m or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>{key} = "{name}" is unknown. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>it starts and ends at {station}. Change from or to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>no single crane can reach both {origin} ({origin_m} m) and {destination} ({destination_m} m). Lengthen the rail, or split the move at a station between.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>it comes after job {before}, which only an event adds. Add both by events.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>following after leads back to this job. Remove after from the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>job {other} also comes after job {before}, but a ladle has one next move. Change after on one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>it starts at {origin}, but comes after job {before}, which leaves the ladle at {station}. Change from or after.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>a swap needs two different jobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/model/validation.py" />
      <source>the id "{name}" is used twice. Give each its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} must be dispatched again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} goes to crane {crane}, with priority {place}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} is taken off the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} is not waiting for a crane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} is already on another crane's hook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Crane {crane} cannot reach {station}: its neighbour has no room to make way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Crane {crane} must lower job {other} first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>The ladle of job {job} only gets to {station} with job {other}, which must go first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>{station} holds one ladle. Job {other} must take its ladle away before job {job}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/dispatching.py" />
      <source>Job {job} cannot go yet: the ladles in the bay would lock each other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>Skipped: {event}, as {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>job {job} has not been added</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>job {job} is cancelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>its lift has already begun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>its lowering has already begun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>job {job} already has a next move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>job {job} ends at another station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>the ladle of job {job} has left the bay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>no crane could reach both ends of the move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/disturbances.py" />
      <source>the ladles in the bay would lock each other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>The crane is busy or broken down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>A ladle is already on the hook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>The hook is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Stop within {most} m of a station first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Not yet: the ladles in the bay would lock each other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>No ladle at {station} needs a crane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Job {job} is not ready yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Your crane cannot take job {job} to {station}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Interlock: {station} already holds a ladle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Job {job} goes to {station}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>{station} is out of service.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/driving.py" />
      <source>Interlock: stopped at the safety distance from crane {crane}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Job {job} is ready at {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Crane {crane} lifts job {job} at {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Crane {crane} lowers job {job} at {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Job {job} is delivered {delay_s} late</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/handling.py" />
      <source>Job {job} is delivered without delay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>"{name}" is unknown. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>Job {job} is ready</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>Job {job} is called</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>The trainee hoists job {job}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>The queue has moved up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>Rescheduling: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/simulation/run.py" />
      <source>A station was taken out of turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/generate.py" />
      <source>A shift has 1 to {jobs} jobs and 1 to {cranes} cranes, and lasts up to {hours} hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/study.py" />
      <source>Choose at least one scheduler.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/study.py" />
      <source>Give 1 to {most} values to sweep over.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>Cranes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>Speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>Safety distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>Forecast error (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>Lead of the call (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>{name} = {value} cannot be used. Give a value from {least} to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>With {name} = {value}, {rule}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/sweep.py" />
      <source>{value} is not a list of numbers. Write it like 1, 2, 3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Policy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Strategy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Efficiency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Utilisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Median total (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>5 % to 95 % of runs (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>95 % confidence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>Verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>{parameter} = {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>{parameter} = {value}; {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>baseline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>{runs} runs with the same disturbances in every case. The change is the geometric mean of each run's total over the baseline's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>At {value}, the rail must run from {low} to {high} m to keep all in reach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>better</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>worse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/study/tables.py" />
      <source>no clear difference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/headers.py" />
      <source>Dwell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/headers.py" />
      <source>After</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/headers.py" />
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/headers.py" />
      <source>Heat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/headers.py" />
      <source>Stage {number} station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/headers.py" />
      <source>Stage {number} start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/headers.py" />
      <source>Stage {number} end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>the file's encoding is uncertain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>{encoding}: {sample}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>several sheets hold jobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>{name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>there is no sheet {name}. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>there is no column {name}. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Columns that are not imported: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>the id {name} is also in row {row}. Give each its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Event {number} is removed, as it does not fit the new jobs: {event}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Events kept from the bay's scenario: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>there are no rows under the header. Add the jobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>no column holds "{name}". Give one the header "{field}", or assign one to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>the columns {titles} all hold "{name}". Rename or leave out all but one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>No column holds ids, so the rows are numbered from 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>is no job of this table. Give the job that brings the ladle, or nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>Rows with no dwell, which is then 0: {count}, the first in row {row}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>a heat needs two stages to be moved. Fill in another, or delete the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>is before the stage's start. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/jobs.py" />
      <source>is before the heat leaves {station}. Correct the times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/pasted.py" />
      <source>{doubt} Write it in full, or import the file to be asked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Minutes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Row {row} holds totals, so it is no job.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>{value} stands beyond the last header. Give its column a header, or put quotes around a cell that contains the separator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>row {row}, {column}: {value} {rule}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>is a formula with no result. Mend it in Excel, and save the file there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>row {row}: {rule}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>{column} is empty. Fill it in, or delete the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>is a date or time, not an id. Format the column as text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>has lost digits in Excel. Format the column as text, and save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Use a station of the bay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>is not a station of this bay. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>may be {one} or {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Decimal point: 1,234.5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Decimal comma: 1.234,5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>is out of range. Keep it between 0 and 366 days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>has no unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>may be hours and minutes, or minutes and seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Hours and minutes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>Minutes and seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>is not a duration. Write it like 30 min or 0:30:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/reading.py" />
      <source>the table has more than {most} jobs. Split it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/sheet.py" />
      <source>the table reaches row {row} and column {column}. The limits are {jobs} jobs, {rows} rows, {columns} columns and {cells} cells. Delete stray cells, or split the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/source.py" />
      <source>the file is empty. Put a header row and the jobs in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/source.py" />
      <source>this is a web page or XML. Open it in Excel and save it as .xlsx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/source.py" />
      <source>row {row}: a quotation mark is not closed, or a cell is far too long. Mend that row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/template.py" />
      <source>Dwell (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>is not a time. Write it like 2026-03-14 23:50 or 23:50, or in seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>is not written like the other times. Write it like 23:50.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>Excel dates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>Clock times: 2350 is 23:50</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>Times with no unit are seconds from the start of the shift.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>has no unit, and may be a time since the start, a clock time or an Excel date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>Day first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>Month first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>Year first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>{order}: {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>can be read as more than one date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>has day and month in another order than the rest. Write it like 2026-03-14.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>The rows run on from day to day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>All on one calendar day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>One shift over midnight, in any order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>has no date, and the rows' order does not settle its day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>The shift starts at {time}, the table's first time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/times.py" />
      <source>The shift's start moves from {old} to {time}, the table's first time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/workbook.py" />
      <source>this workbook is damaged, or of a kind that cannot be read. Open it in Excel and save it as .xlsx, without a password.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/workbook.py" />
      <source>the workbook unpacks to more than {most} MB. Copy the jobs into a new workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/tables/workbook.py" />
      <source>the workbook has a password. Save a copy without one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/text.py" />
      <source>{count} s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/text.py" />
      <source>{count} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/text.py" />
      <source>{count} h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Job {job} is called: {origin} → {destination}. Choose its crane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Every called job has a crane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Your crane has broken down. Wait for the repair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>You have no job for now.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Take job {job} from {origin} to {destination}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>{order} Crane {crane} is waiting for you to make room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Wait until the crane is free to move.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Wait here: it is not your turn yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Lower the ladle now.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Lift the ladle now.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Wait here, out of the other cranes' way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Travel to {station}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/advice.py" />
      <source>Go to {x} m and wait: another crane has priority.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>No lesson is under way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>Choose a crane for job {job} first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>{why} In order of priority, job→crane: {plan}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>Retry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/coach.py" />
      <source>The scheduler's way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/lesson.py" />
      <source>lesson: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/lesson.py" />
      <source>lesson: crane must name the crane to drive. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/lesson.py" />
      <source>A lesson needs at least one job.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/records.py" />
      <source>the training records cannot be used ({cause}). Nothing in them was changed. If the file is damaged, move it away to start new records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/records.py" />
      <source>A name has 1 to {most} characters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/records.py" />
      <source>That attempt has been deleted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>This turned out better than the scheduler's choice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>As good as the scheduler's choice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>Better: {sentence}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>The scheduler's driving, shown by the ghost, loses less time and travel here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>A sound choice, but made {late_s} after the call.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/training/review.py" />
      <source>Sound on what was known: it was only unlucky.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../core/workers.py" />
      <source>A worker process ended unexpectedly, perhaps for lack of memory. Try fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/compare.py" />
      <source>Comparison</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/compare.py" />
      <source>Watch this run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/compare.py" />
      <source>Compare again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/compare.py" />
      <source>The open scenario with the events of its current branch, under each scheduler.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/compare.py" />
      <source>Untitled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/plots.py" />
      <source>Totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/plots.py" />
      <source>Total (s); lower is better</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/plots.py" />
      <source>Unavoidable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/plots.py" />
      <source>Other workload</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/plots.py" />
      <source>Delay penalty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/plots.py" />
      <source>Total of each run (s). Click a dot to watch it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/plots.py" />
      <source>Distribution of totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/plots.py" />
      <source>Paired differences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/plots.py" />
      <source>Change from the baseline (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Disturbances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>an hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Vary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Run the study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Save figures…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Plays the open scenario many times with random disturbances, the same ones in every case. To learn whether another crane would pay, vary the cranes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>No study has been run yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>The study cannot start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Open a row to watch its worst run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>The file cannot be saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>Save figures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/analysis/study.py" />
      <source>study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/app.py" />
      <source>Something went wrong ({cause}). Your work is kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/autosave.py" />
      <source>Autosave is not working: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/check.py" />
      <source>The scenario is valid. Stations: {stations}, cranes: {cranes}, jobs: {jobs}, events: {events}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Simulate a scenario without a window and print its score.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Validate a scenario, listing every problem.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Give a recorded run's result again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Compare every policy under both strategies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Compare them over many random disturbances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Write a plausible random shift.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Put the jobs of an Excel or CSV table into a bay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Write a recording's results, charts or report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/commands.py" />
      <source>Work out what each decision of a recording cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/compare.py" />
      <source>save the figures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/console.py" />
      <source>the output cannot be written ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/dispatch.py" />
      <source>an internal fault stopped the program ({cause}). Set CRANEGUI_DEBUG=1 and run it again for the details to report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/dispatch.py" />
      <source>{word} is neither a command nor a file. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/dispatch.py" />
      <source>the language (default: the system's)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/dispatch.py" />
      <source>Simulate overhead cranes that share one rail in a steelmaking bay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/dispatch.py" />
      <source>commands:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/dispatch.py" />
      <source>With no command, the window opens and plays.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/dispatch.py" />
      <source>For the options of a command, use "cranegui COMMAND --help".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>a recording (.cranerec), or a scenario to simulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>the file to write: {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>what a .csv file holds (default: jobs)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>what a picture shows (default: paths)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>°C lost in a minute of delay (default: {rate})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>this option is only for {names}. Leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/export.py" />
      <source>Saved as {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>moves (default: 30, or to fit the hours)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>cranes, on a bay to match</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>the length of the shift (default: to fit the jobs)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>the scenario to write</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/generate.py" />
      <source>That is more than a real shop taps in the time, so ladles will queue.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>how to read a date such as 03/04</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>what a bare number is as a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the unit of a duration that has none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>how to read a duration such as 1:30</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the decimal mark in a number such as 1,234</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the days of clock times that have no date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>a job table or heat plan (.xlsx, .xls, .csv, .tsv, .txt)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the scenario with the bay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the sheet to read, by name or number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>a text file's encoding, such as gbk or cp1252</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>the column that holds a field, by its header or letter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{word} is unknown. Give one such as utf-8, gbk or cp1252.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{word} names no column. Write it like from=Origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>Jobs imported: {count}. Saved as {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{doubt} Add {option} with one of: {values}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/import_table.py" />
      <source>{problem} Use {option}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>show this help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>show the version</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{word} is one argument too many. Put a file name that has spaces in quotes. See "{program} --help".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>See "{program} --help".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>there is no option {word}. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{cause}. See "{program} --help".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>a scenario (.toml)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>a recording (.cranerec)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{word} cannot be used. Give a whole number from {least} to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{purpose} (default: {name})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>the same seed gives the same draws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>a file name is empty. Give the name of a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{word} is unknown. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>{word} cannot be used. Give a number from {least} to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/options.py" />
      <source>this is the input file, which would be lost. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>save every job's times and every crane's path</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Scenario: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Policy: {policy}, strategy: {way}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Jobs delivered: {count}, cancelled: {other}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Reschedulings: {count}, bounded: {bounded}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Skipped events: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Event {n} at {due_at}: {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Audit: passed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Audit: FAILED</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>the result breaks the rules of the model. Do not rely on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Total score: {value} s (lower is better)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Delay penalty: {value} s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Workload penalty: {value} s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Unavoidable part of the total: {value} s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Deviation from the plan: {value} s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Efficiency: {share} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>Utilisation of crane {crane}: {share} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/results.py" />
      <source>and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/review.py" />
      <source>Score {score} of 100. Total {own} s against the scheduler's {best} s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/review.py" />
      <source>{then_at} cost {cost} s. {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/run.py" />
      <source>how cranes are chosen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/run.py" />
      <source>when jobs are scheduled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/run.py" />
      <source>save a recording of the run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/run.py" />
      <source>--out and --record name the same file. Give each its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>how many disturbed shifts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>disturbances an hour (default: 1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>only this policy; may be repeated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>only this strategy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>a parameter to vary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>the values of that parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>processes (default: one a core)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/study.py" />
      <source>--values needs --sweep, to say what they are values of.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/window.py" />
      <source>the scenario, lesson or recording to open (default: the reference shift)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/window.py" />
      <source>times real time, from {least} to {most}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/cli/window.py" />
      <source>go full screen; with no file, loop the guided tour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>Reference shift: two cranes, 30 moves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>The paper's experiment: jobs 2 and 3 swapped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>The paper's experiment: 50 min on crane 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>A bay with three cranes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>A shift full of trouble</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>The file cannot be opened</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>Mend it in the editor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>cranegui was not closed properly. Your work of {time} was kept. Open it again?
It also stays under File ▸ Recent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>Recover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>Recover unsaved work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>Not now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>Save recording</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>Recordings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>{name} with events</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>Save branch as scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/documents.py" />
      <source>Scenarios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editing.py" />
      <source>Save scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editing.py" />
      <source>Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editing.py" />
      <source>Discard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editing.py" />
      <source>The scenario has changes that are not saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editing.py" />
      <source>Unsaved changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Show clock times, from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Start of the shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Rail from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Rail to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Safety distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>m/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Lifting takes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Lowering takes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Growth of delay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Empty travel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Imbalance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>A delay costs this much more for each second behind plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Bay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/constants.py" />
      <source>Weights of the score</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/grid.py" />
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/grid.py" />
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/grid.py" />
      <source>This is not a table ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/grid.py" />
      <source>{rows} rows of {columns} columns do not fit from the selected cell on. Select the cell where they should begin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/grid.py" />
      <source>Nothing was pasted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/plan.py" />
      <source>Drawing of the bay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/plan.py" />
      <source>Crane {crane} reaches {low} to {high} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/plan.py" />
      <source>Drag a station or a crane along the rail.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/plan.py" />
      <source>{x} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/script.py" />
      <source>Events</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/script.py" />
      <source>Time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/script.py" />
      <source>Event</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/editor/script.py" />
      <source>To script events, apply them in Simulate and save the branch as a scenario.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/charts.py" />
      <source>Time–position chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/charts.py" />
      <source>Gantt chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/charts.py" />
      <source>Delay and workload</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/charts.py" />
      <source>Thick: with a ladle. Thin: empty. Red: broken down. Labels: jobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/charts.py" />
      <source>Solid: moving or treating a ladle. Pale: fetching or waiting. Hatched: down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/charts.py" />
      <source>Running totals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/document.py" />
      <source>Page {number} of {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/formats.py" />
      <source>the ending {ending} cannot be used for this export. End the name in one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>CSV table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>PNG picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>SVG drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>Results for Excel…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>Excel workbook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>Crane work lists (CSV)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>work lists</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>Time–position chart…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>paths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>Gantt chart…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>Gantt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>Delay and workload chart…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>trends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>Shift report (PDF)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>PDF document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/menu.py" />
      <source>This shift has not been simulated to its end yet. Export it once it has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/pictures.py" />
      <source>The picture could not be drawn. Close other programs to free memory.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Shift report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Simulated shift from {start} to {end}. Scheduler: {scheduler}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>The bay at {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>{done} of {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Workload penalty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Delay of all ladles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>The total is the delay penalty plus the workload penalty, of which {uneven} is due to uneven work. Lower is better, and no schedule can go below the unavoidable part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Loaded travel (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Empty travel (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Workload</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>What happened</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Nothing disturbed this shift.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>This scenario has no jobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Delay (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Main cause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/exporting/report.py" />
      <source>Heat lost is an estimate, at {rate} °C for each minute of delay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>The table cannot be imported</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>The template was not saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Save a template</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Import {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Problems and notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Check what each column holds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Several sheets hold jobs. Check that this is the right one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Jobs to import: {count}. They replace the present jobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Problems to mend first: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>The file leaves something open. Choose above what it means.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/dialog.py" />
      <source>Choose…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/preview.py" />
      <source>Preview</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/preview.py" />
      <source>Column {letter}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/importing/preview.py" />
      <source>Not imported</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/manual.py" />
      <source>Manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/manual.py" />
      <source>Contents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>&amp;File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>&amp;Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>&amp;Run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>&amp;View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>E&amp;xamples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>&amp;Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>New</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Empty bay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Random shift…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Recent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Save scenario as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Save recording as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Save branch as scenario…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Import jobs…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Make a lesson…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Scenarios and recordings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Unsaved work of {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>Unsaved edits of {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/menus.py" />
      <source>No recent files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Crane {crane}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Converter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Refining</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Caster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Transfer car</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>The method of Li and Xu (2020): the best of a few promising plans.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>The best of every legal plan for the jobs in view.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Shop practice: in release order, each move to the crane on its side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Also weighs the production plan, and sends cranes ahead of the call.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Plans ahead with forecasts, and again at every call.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Plans only for ladles that are already waiting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Down, {left_s} left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Making room for crane {crane}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Giving way to crane {crane}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Moving up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Idle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Waiting for {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Lifting job {job}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Lowering job {job}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Job {job} to {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Fetching job {job}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Waiting for job {job}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>{span_s}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Queued</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Lifting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Carrying</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Lowering</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>Called</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/names.py" />
      <source>In treatment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/alarms.py" />
      <source>Alarms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/alarms.py" />
      <source>Alarm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/alarms.py" />
      <source>No alarms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/alarms.py" />
      <source>Late from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/alarms.py" />
      <source>a rescheduling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/alarms.py" />
      <source>a disturbance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/alarms.py" />
      <source>a late ladle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/alarms.py" />
      <source>Pause on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/alarms.py" />
      <source>Alarms: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/bookmarks.py" />
      <source>Bookmarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/bookmarks.py" />
      <source>Add bookmark…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/bookmarks.py" />
      <source>Bookmark {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/bookmarks.py" />
      <source>Add bookmark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Branch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Branches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Go to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Overlay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>More</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Rename…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Save as scenario…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Delay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Difference per job</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Rename branch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Go back in time and act: that starts a branch and keeps the old one. Overlay a branch to see how the two differ.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Working out what changes…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>“{name}” against this branch: total {total}, of which delay {delay} and workload {work}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>The current branch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/branches.py" />
      <source>Overlaid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/disturb.py" />
      <source>Not now, but at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/disturb.py" />
      <source>Time of the event</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/disturb.py" />
      <source>Show what it would change, without applying it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/disturb.py" />
      <source>Apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/disturb.py" />
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/disturb.py" />
      <source>What changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/disturb.py" />
      <source>Update</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/disturb.py" />
      <source>If you apply it:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/events.py" />
      <source>No events. Add one in the Disturb panel, or right-click something in the bay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/events.py" />
      <source>Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/events.py" />
      <source>Pending</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/events.py" />
      <source>Done</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/events.py" />
      <source>Skipped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/fields.py" />
      <source>min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Late by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>The ladle is ready later than forecast.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>With job</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Two jobs exchange their planned release times, and so their urgency.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Swap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>The work that a crane had already done when the shift began.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>For</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>The crane freezes where it is, and no other can pass it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>No lift or lowering can start at the station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Outage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Longer by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>The treatment under way at the station takes longer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Overrun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Ready in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Treatment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Rush job</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>A move nobody planned.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>The job is dropped, with the later moves of its ladle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Cancel job</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>The ladle goes to another station, even from the hook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Reroute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Intensity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Trouble of all kinds for the rest of the shift. A seed repeats it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>Random</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/forms.py" />
      <source>This seed draws no event before the shift ends. Try another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/new_shift.py" />
      <source>New random shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/new_shift.py" />
      <source>Create</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/new_shift.py" />
      <source>Length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/new_shift.py" />
      <source>h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/new_shift.py" />
      <source>Ordinary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/new_shift.py" />
      <source>Busy: a tap every 50 min per converter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/new_shift.py" />
      <source>Shop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/new_shift.py" />
      <source>A synthetic shift. More cranes get a longer bay with more stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Clock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Reset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Previous event</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Play</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Next event</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Slower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Faster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Skip idle time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Wind on quickly while every crane stands idle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Speed: 1× is real time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Pause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Pause (Space)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/transport.py" />
      <source>Play (Space)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Other…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Job {job}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Delay by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Reroute to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Swap planned time…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Break down for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Initial workload…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Out of service for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Rush job from here…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/panels/trouble_menu.py" />
      <source>Treatment overruns by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/presenting/race.py" />
      <source>The upper bay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/presenting/race.py" />
      <source>The lower bay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/presenting/race.py" />
      <source>Delivered: {done}    Delay: {span}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/presenting/race.py" />
      <source>{name} has saved {span} of delay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/presenting/race.py" />
      <source>Level so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/qt_check.py" />
      <source>Qt has no platform "{name}". Unset QT_QPA_PLATFORM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/qt_check.py" />
      <source>the display "{display}" does not answer. Check the DISPLAY variable, or start cranegui from the desktop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/qt_check.py" />
      <source>there is no display to open the window on. Start cranegui from the desktop or through "ssh -X", or use "cranegui run", which needs no window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/qt_check.py" />
      <source>Qt cannot be loaded on this system ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/qt_check.py" />
      <source>Qt needs system libraries that are missing: {libraries}. Install the packages that hold them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/qt_check.py" />
      <source>Qt needs system libraries that are missing: {libraries}. Install them with:

    {command}
</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/tasks.py" />
      <source>Progress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/controls.py" />
      <source>What to do</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/controls.py" />
      <source>Hint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/controls.py" />
      <source>Take back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/controls.py" />
      <source>Go back to your last decision. The attempt then counts as practice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/controls.py" />
      <source>Hints: {hints}    Interlock stops: {stops}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>Route</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>Behind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>How far the ladle is behind the production plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>The delay that your plan gives it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>Jobs in order of priority</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>No job is in view.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>Earlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>Later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>Go on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>Follow it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/dispatch.py" />
      <source>now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/drive.py" />
      <source>Lift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/drive.py" />
      <source>Left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/drive.py" />
      <source>Lower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/drive.py" />
      <source>Right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/drive.py" />
      <source>Over {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/drive.py" />
      <source>{x} m to {station}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Dispatch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Drive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Pass mark: {mark}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Pass mark: {mark}. Interlock stops allowed: {most}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Hold ← or → to travel. ↑ lifts and ↓ lowers. H gives a hint; Space pauses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Drag a ladle onto a crane, or press the crane's number. Drag it onto another ladle to put it first. H gives a hint; Space goes on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Trainee</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Guest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Type a new name to start a new record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Lesson</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Best score</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Lessons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Make a lesson from the open scenario…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Pause the clock at each decision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Version</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>a new one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>The same number gives a whole class the same shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Start the lesson</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Delete lesson</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Goals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/home.py" />
      <source>Delete this lesson? The attempts at it stay in the records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/instructor.py" />
      <source>Instructor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/instructor.py" />
      <source>The trainee learns of an event only when it happens.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/library.py" />
      <source>the file cannot be deleted ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Make a lesson</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Add to the lessons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Briefing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>What the trainee reads before starting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>One on each line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Crane to drive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Pass mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Vary each ladle by up to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Also mirror the bay and renumber the jobs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Also save it as a file for other computers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Jobs: {jobs}. Events: {events}, which stay hidden from the trainee until they happen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Give the lesson a title.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/maker.py" />
      <source>Save lesson</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Hints</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Interlock stops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Lessons passed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Mean best score</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Attempts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Last attempt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Finished</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Score</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Debrief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Finished {time}, version {seed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Why</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>The costliest decisions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Decisions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/papers.py" />
      <source>Records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/records.py" />
      <source>Attempts in order. Filled dots passed; a line joins one lesson.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/records.py" />
      <source>No attempts yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/records.py" />
      <source>Export to Excel…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/records.py" />
      <source>Delete trainee</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/records.py" />
      <source>Open the review</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/records.py" />
      <source>Delete {name} and all their attempts? This cannot be undone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>Practice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>Passed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>Not passed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>Your total is {own}; the scheduler's is {best}. No schedule avoids {least}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>Retry from here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>Debrief (PDF)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>Save recording…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>Reviewing your decisions…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>Select a decision to see the better choice as ghost cranes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>No decision cost anything worth mending.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/training/review.py" />
      <source>unlucky</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>Guided tour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>Race</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>Panels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>Follow the system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>Light</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>Dark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>Colours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>Reset layout and settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>Unlock to move them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>cranegui {version} simulates overhead cranes that share one rail in a steelmaking bay.

Its scheduler follows Li Ji and Xu An-jun, Journal of Northeastern University 41(12), 2020.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/view_menu.py" />
      <source>About cranegui</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/bay/picture.py" />
      <source>waits {span}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/bay/picture.py" />
      <source>held</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/bay/picture.py" />
      <source>in {span}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/bay/picture.py" />
      <source>due</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/bay/picture.py" />
      <source>out {span}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/caption.py" />
      <source>The shift is over, with a total of {total}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/caption.py" />
      <source>The cranes wait for the first ladle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/caption.py" />
      <source>Latest news</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/caption.py" />
      <source>Paused: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/charts/base.py" />
      <source>Delay job {job} by {by_s}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/charts/base.py" />
      <source>Drag it to the right to delay it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/charts/trends.py" />
      <source>{crane}: workload</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/delays.py" />
      <source>Heat lost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/delays.py" />
      <source>An estimate, which is no part of the score</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/delays.py" />
      <source>Delays</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/delays.py" />
      <source>No ladle has been delayed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/delays.py" />
      <source>Cooling rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/delays.py" />
      <source>°C/min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/delays.py" />
      <source>How fast a waiting ladle loses heat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/delays.py" />
      <source>{span} in all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/details.py" />
      <source>At {x} m; reaches {low} to {high} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/details.py" />
      <source>{kind} at {x} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/details.py" />
      <source>Job {job}: {origin} → {destination}
Planned for {time}
{status}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/jobs.py" />
      <source>When the ladle is ready to be lifted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/jobs.py" />
      <source>Lifted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/jobs.py" />
      <source>Time lost to cranes and stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/jobs.py" />
      <source>Not yet added</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/log.py" />
      <source>Log</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/log.py" />
      <source>Nothing has happened yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Workload and utilisation of each crane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Workload (pale: from before the shift), and the share of time busy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Delay penalty plus workload penalty. Lower is better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Each delay, weighted by how far behind plan it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>The cranes' work, plus their imbalance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>No schedule can deliver these jobs for less</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>The part of the workload penalty due to uneven work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>How far lifts began from the times planned at their calls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>Ideal time as a share of the time that cranes worked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/score.py" />
      <source>{done} of {count} jobs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/timeline.py" />
      <source>Timeline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/timeline.py" />
      <source>Drag to travel in time. Ticks are reschedulings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>Previous rescheduling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>Next rescheduling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>No rescheduling yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>Job→crane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>The jobs in order of priority, with their cranes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>Delay penalty, in seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>Work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>The cranes' added work, in seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>Uneven</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>The cost of uneven workloads, in seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>In seconds. The lowest wins.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>Candidates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>Select a plan to draw it on the chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>Totals include an estimate for the jobs still to come.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/views/why.py" />
      <source>The queue was long, so the search stopped at its bound.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/widgets/dialogs.py" />
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/window.py" />
      <source>Workspaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/window.py" />
      <source>Simulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/window.py" />
      <source>Train</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/window.py" />
      <source>Analyse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/window.py" />
      <source>Present</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/window.py" />
      <source>The simulation has stopped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/analyse.py" />
      <source>Compare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/analyse.py" />
      <source>The analysis has stopped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Problem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Stations and cranes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Copy and paste work with Excel. Empty cells take their defaults.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Excel template…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Run this shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Problems to mend: {count}. Click one to go to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>No problems. The shift can be run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Import jobs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/edit.py" />
      <source>Mend the bay first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>Time–position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>Previous chapter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>Next chapter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>Auto</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>Loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>Delay a ladle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>Break a crane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>Tour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>Leave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/present.py" />
      <source>No ladle is left to delay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/simulate.py" />
      <source>Hide overlay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/simulate.py" />
      <source>Disturb</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/simulate.py" />
      <source>What-if</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/train.py" />
      <source>Start again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/train.py" />
      <source>You</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/train.py" />
      <source>Here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/train.py" />
      <source>Leave this attempt? It will not be recorded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cranegui/workspaces/train.py" />
      <source>The review has stopped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/1-one-move.toml" />
      <source>One move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/1-one-move.toml" />
      <source>You are alone on the rail. A call comes about five minutes before a ladle is ready. Travel to its station, lift it, carry it to its destination and lower it. You will do this four times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/1-one-move.toml" />
      <source>Be above the ladle before it is ready</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/1-one-move.toml" />
      <source>Stop over a station without shunting back and forth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/2-giving-way.toml" />
      <source>The scheduler runs a second crane. Cranes cannot pass each other and must stay 26 m apart: the coloured zones may touch, but never overlap. When the other crane works where you need to go, wait short of it. When it needs your place, make room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/2-giving-way.toml" />
      <source>Wait short of the other crane instead of running into the interlock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/2-giving-way.toml" />
      <source>Leave a station as soon as the other crane needs it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/3-first-dispatch.toml" />
      <source>Choosing the crane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/3-first-dispatch.toml" />
      <source>Now you are the dispatcher. For each called job you choose the crane and the priority, and the cranes then move and give way by themselves. Look at the forecast ladles too: the nearest crane may be needed for the next one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/3-first-dispatch.toml" />
      <source>Keep both cranes working side by side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/3-first-dispatch.toml" />
      <source>Do not make one crane queue for two ladles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/4-reach-limits.toml" />
      <source>Reach limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/4-reach-limits.toml" />
      <source>A crane cannot push its neighbour off the end of the rail, so the outermost stations can be served by one crane only. Hover over a crane to see how far it reaches.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/4-reach-limits.toml" />
      <source>Give each outer move to the crane that reaches it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/4-reach-limits.toml" />
      <source>Keep that crane free when an outer move is forecast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/5-full-station.toml" />
      <source>A full station and double refining</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/5-full-station.toml" />
      <source>A station holds one ladle. Some ladles go on from a ladle furnace to a second treatment, and the next ladle cannot be lowered until they have left. You can dispatch the move that clears a station before it is called.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/5-full-station.toml" />
      <source>Clear a station before sending the next ladle to it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/5-full-station.toml" />
      <source>Use one crane to clear while the other brings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/6-behind-plan.toml" />
      <source>A ladle behind plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/6-behind-plan.toml" />
      <source>When two ladles need the same stretch of rail, one has to wait. A delay costs more the further the ladle is behind the production plan: ten minutes behind, it costs over three times as much. The list shows how far behind each one is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/6-behind-plan.toml" />
      <source>Give priority to the ladle that is behind plan, even if it is called later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/7-workload.toml" />
      <source>Balancing workload</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/7-workload.toml" />
      <source>One crane has already worked hard in this shift, and it happens to stand closest. Uneven workloads add to the score. Watch the workload bars, and let the fresher crane take the moves it can take without delay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/7-workload.toml" />
      <source>End the shift with the workload bars close together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/7-workload.toml" />
      <source>Do not delay a ladle to get there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/8-breakdown.toml" />
      <source>Something will fail during this shift. A crane that is down stays where it is and blocks the rail. Jobs that have not been lifted can be given to another crane at any time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/8-breakdown.toml" />
      <source>Move waiting jobs off a crane that has broken down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/8-breakdown.toml" />
      <source>Keep the other crane on the part of the rail that it can still use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/9-peak.toml" />
      <source>Three cranes at peak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/9-peak.toml" />
      <source>Six converters tap in quick succession on a longer bay. The middle crane can help on either side, but is in the way of both. Use everything you have learnt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/9-peak.toml" />
      <source>Keep the three cranes in their own thirds of the bay where you can</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/lessons/9-peak.toml" />
      <source>Put late ladles first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/scenarios/disturbed.toml" />
      <source>Synthetic shift: 30 moves, 2 cranes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/scenarios/reference.toml" />
      <source>Refining bay: 30 moves in 10 hours (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/scenarios/swapped.toml" />
      <source>Refining bay: planned times of jobs 2 and 3 swapped (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/scenarios/three-cranes.toml" />
      <source>Synthetic shift: 40 moves, 3 cranes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/scenarios/workload.toml" />
      <source>Refining bay: crane 1 starts with 3000 s of workload (synthetic)</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
